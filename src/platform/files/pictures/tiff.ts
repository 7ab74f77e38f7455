/** As much of TIFF's structure as the desk needs. Exif data has the same. */

/** The bytes in one value of each type. */
const WIDTHS = [0, 1, 1, 2, 4, 8, 1, 1, 2, 4, 8, 4, 8, 4];
const MAX_ENTRIES = 1000;
const [COMPRESSION, STRIP_OFFSETS] = [259, 273];

export interface Entry {
  tag: number;
  /** Where the entry is. */
  at: number;
  /** Where its values are. */
  start: number;
  length: number;
}

/** `bytes` start at the header. Reading past their end throws a RangeError. */
export class Tiff {
  readonly #isLittle: boolean;

  constructor(readonly bytes: Buffer) {
    this.#isLittle = bytes[0] === 0x49;
  }

  number(at: number, width: 2 | 4 = 4): number {
    return this.#isLittle ? this.bytes.readUIntLE(at, width) : this.bytes.readUIntBE(at, width);
  }

  /** `next` is the place that holds the offset of the next page's directory. */
  directory(offset = this.number(4)): { entries: Entry[]; next: number } {
    const count = this.number(offset, 2);
    if (count > MAX_ENTRIES) throw new RangeError('This is not a directory');
    const entries = Array.from({ length: count }, (_, index) => {
      const at = offset + 2 + 12 * index;
      const length = (WIDTHS[this.number(at + 2, 2)] ?? 0) * this.number(at + 4);
      const start = length > 4 ? this.number(at + 8) : at + 8;
      return { tag: this.number(at, 2), at, start, length };
    });
    return { entries, next: offset + 2 + 12 * count };
  }

  /** Whether its first page is compressed as JPEG. */
  get isLossy(): boolean {
    if (this.number(2, 2) !== 42) return false;
    const entry = this.directory().entries.find(({ tag }) => tag === COMPRESSION);
    return entry !== undefined && [6, 7].includes(this.number(entry.start, 2));
  }
}

/** Makes one file of single pages as sharp writes them. It can itself only join pages of one size. */
export function joinedPages(pages: Buffer[]): Buffer {
  const padded = (page: Buffer) => page.length + (page.length % 2);
  const all = Buffer.alloc(pages.reduce((sum, page) => sum + padded(page), 0));
  let [base, link] = [0, 4];
  for (const page of pages) {
    const tiff = new Tiff(page);
    const move = (at: number, to = base + at) => all.writeUInt32LE(base + tiff.number(at), to);
    const { entries, next } = tiff.directory();
    page.copy(all, base);
    move(4, link);
    for (const { tag, at, start, length } of entries) {
      if (length > 4) move(at + 8);
      if (tag === STRIP_OFFSETS) for (let one = 0; one < length; one += 4) move(start + one);
    }
    link = base + next;
    base += padded(page);
  }
  return all;
}
