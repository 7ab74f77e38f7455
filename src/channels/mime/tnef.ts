/** Reads a winmail.dat, in which Outlook packs a message's formatting and files. */
import { charsetOf, decoded } from './charsets.ts';
import { Cursor, propertiesIn, timeIn, TYPES, type Property } from './mapi.ts';
import { pictureInObject } from './msg.ts';
import { enclosedPart, filePart, MAX_NESTING, messageOf, party } from './outlook.ts';
import { MAX_PARTS, type Part } from './parts.ts';

const SIGNATURE = 0x223e9f78;

const ID = {
  class: 0x001a,
  subject: 0x0037,
  sent: 0x0039,
  senderName: 0x0c1a,
  senderAddress: 0x0c1f,
  to: 0x0e04,
  text: 0x1000,
  rtf: 0x1009,
  html: 0x1013,
  title: 0x3001,
  data: 0x3701,
  shortName: 0x3704,
  name: 0x3707,
  type: 0x370e,
  cid: 0x3712,
  htmlCodePage: 0x3fde,
  place: 0x8208,
  start: 0x820d,
  end: 0x820e,
  repeats: 0x8223,
};

const ATTRIBUTE = { file: 0x9002, properties: 0x9003, fileProperties: 0x9005, codePage: 0x9007 };

/** The format's older attributes, as the properties that replaced them. */
const AS_PROPERTY = new Map([
  [0x8004, { id: ID.subject, type: TYPES.text, ofFile: false }],
  [0x8008, { id: ID.class, type: TYPES.text, ofFile: false }],
  [0x800c, { id: ID.text, type: TYPES.text, ofFile: false }],
  [0x800f, { id: ID.data, type: TYPES.binary, ofFile: true }],
  [0x8010, { id: ID.shortName, type: TYPES.text, ofFile: true }],
]);

export const isTnef = (bytes: Buffer) => bytes.length >= 6 && bytes.readUInt32LE() === SIGNATURE;

/** The properties of the message, and of each of its files. */
function listsIn(bytes: Buffer) {
  const found = { own: [] as Property[], files: [] as Property[][], page: 1252, isDamaged: false };
  const cursor = new Cursor(bytes.subarray(6));
  function take(id: number, value: Buffer): void {
    const older = AS_PROPERTY.get(id);
    const ofFile = older?.ofFile === true || id === ATTRIBUTE.fileProperties;
    if (id === ATTRIBUTE.file || (ofFile && found.files.length === 0)) found.files.push([]);
    const list = (ofFile ? found.files.at(-1) : undefined) ?? found.own;
    if (older) list.push({ ...older, value });
    else if (id === ATTRIBUTE.codePage) found.page = value.readUInt32LE();
    else if (id === ATTRIBUTE.properties || ofFile)
      for (const property of propertiesIn(value)) list.push(property);
  }
  // An attribute has a level, an id, a type, a length and a checksum. Less than that is padding.
  while (cursor.left >= 11 && !(found.isDamaged ||= found.files.length >= MAX_PARTS)) {
    try {
      const [, id, , length] = ([1, 2, 2, 4] as const).map((size) => cursor.number(size));
      take(id ?? 0, cursor.take(length ?? 0));
      cursor.take(Math.min(2, cursor.left));
    } catch (error) {
      if (!(error instanceof RangeError)) throw error;
      found.isDamaged = true;
      break;
    }
  }
  return found;
}

function reader(properties: Property[], page: number) {
  const byId = new Map(properties.map((property) => [property.id, property]));
  const asText = ({ type, value }: Property) =>
    decoded(value, type === TYPES.unicode ? 'utf-16le' : charsetOf(page)).replaceAll('\0', '');
  const isText = ({ type }: Property) => type === TYPES.text || type === TYPES.unicode;
  const sized = (id: number, size: number) => {
    const value = byId.get(id)?.value;
    return value?.length === size ? value : undefined;
  };
  return {
    get: (id: number) => byId.get(id),
    number: (id: number) => sized(id, 4)?.readUInt32LE(),
    time(id: number) {
      const value = sized(id, 8);
      return value && timeIn(value);
    },
    text(id: number) {
      const property = byId.get(id);
      return (property && isText(property) && asText(property)) || undefined;
    },
    texts: () => properties.filter(isText).map(asText).join('\n'),
  };
}

function fileIn(file: ReturnType<typeof reader>, depth: number): Part | [] {
  const data = file.get(ID.data);
  if (!data) return [];
  const name = file.text(ID.name) ?? file.text(ID.shortName) ?? file.text(ID.title);
  if (data.type !== TYPES.object)
    return filePart(data.value, name, file.text(ID.type), file.text(ID.cid));
  // An object starts with the id of its interface.
  const object = data.value.subarray(16);
  if (isTnef(object) && depth < MAX_NESTING)
    return enclosedPart(tnefMessage(object, depth + 1), file.text(ID.title) ?? name);
  return pictureInObject(object) ?? filePart(object, name);
}

/** Whatever can be read of it. */
export function tnefMessage(bytes: Buffer, depth = 0): Part {
  const { own, files, page, isDamaged } = listsIn(bytes);
  const message = reader(own, page);
  const readers = files.map((file) => reader(file, page));
  const start = message.time(ID.start);
  return messageOf({
    headers: {
      From: party(message.text(ID.senderName), message.text(ID.senderAddress)),
      To: message.text(ID.to),
      Subject: message.text(ID.subject),
      Date: message.time(ID.sent)?.toUTCString(),
    },
    text: message.text(ID.text),
    html: message.text(ID.html) ?? message.get(ID.html)?.value,
    codePage: message.number(ID.htmlCodePage),
    compressedRtf: message.get(ID.rtf)?.value,
    meeting: start && {
      start,
      end: message.time(ID.end),
      title: message.text(ID.subject),
      place: message.text(ID.place),
      repeats: Boolean((message.number(ID.repeats) ?? 0) & 0xffff),
      isCancelled: /cancel|MtgCncl/i.test(message.text(ID.class) ?? ''),
    },
    files: readers.flatMap((file) => fileIn(file, depth)),
    hidden: [message, ...readers].map(({ texts }) => texts()).join('\n'),
    isDamaged,
  });
}
