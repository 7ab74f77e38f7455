/** The lists of Outlook's properties that a winmail.dat holds. */

/** Throws a RangeError rather than read past the end. */
export class Cursor {
  #at = 0;

  constructor(private readonly bytes: Buffer) {}

  get left(): number {
    return this.bytes.length - this.#at;
  }

  take(length: number): Buffer {
    if (length > this.left) throw new RangeError('It ends too soon');
    return this.bytes.subarray(this.#at, (this.#at += length));
  }

  number(length: 1 | 2 | 4): number {
    return this.take(length).readUIntLE(0, length);
  }

  /** Bytes after their count, padded to a multiple of four. */
  counted(): Buffer {
    const bytes = this.take(this.number(4));
    this.take(Math.min(-bytes.length & 3, this.left));
    return bytes;
  }
}

export const TYPES = { object: 0x0d, text: 0x1e, unicode: 0x1f, binary: 0x102 };
const COUNTED = Object.values(TYPES);
const SEVERAL = 0x1000;
const FIRST_NAMED = 0x8000;

/** The other types, by their size with its padding. */
const SIZES = new Map([
  ...[0x01, 0x02, 0x03, 0x04, 0x0a, 0x0b].map((type) => [type, 4] as const),
  ...[0x05, 0x06, 0x07, 0x14, 0x40].map((type) => [type, 8] as const),
  [0x48, 16],
]);

export interface Property {
  /** Of a named property, its number within its set, or 0. */
  id: number;
  type: number;
  value: Buffer;
}

function idOf(cursor: Cursor): number {
  const id = cursor.number(2);
  if (id < FIRST_NAMED) return id;
  cursor.take(16);
  if (cursor.number(4) === 0) return cursor.number(4) | FIRST_NAMED;
  cursor.counted();
  return 0;
}

/** Each value as it is read, so that damage costs only what follows it. */
export function* propertiesIn(bytes: Buffer): Generator<Property> {
  const cursor = new Cursor(bytes);
  for (let count = cursor.number(4); count > 0; count--) {
    const [given, id] = [cursor.number(2), idOf(cursor)];
    const type = given & ~SEVERAL;
    const size = SIZES.get(type);
    if (!size && !COUNTED.includes(type)) throw new RangeError('A property has an unknown type');
    for (let values = size && type === given ? 1 : cursor.number(4); values > 0; values--)
      yield { id, type, value: size ? cursor.take(size) : cursor.counted() };
  }
}

/** Windows counts tenths of microseconds from 1601. */
export const timeIn = (value: Buffer) =>
  new Date(Number(value.readBigUInt64LE() / 10_000n) - 11_644_473_600_000);
