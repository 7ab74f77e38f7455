/** Writes the containers that Outlook and S/MIME put a message into. */
import { burn } from '@kenjiuno/msgreader/lib/Burner.js';
import {
  Constructed,
  Integer,
  ObjectIdentifier,
  OctetString,
  Sequence,
  Set as SetOf,
} from 'asn1js';

const number = (value, size = 4) => {
  const bytes = Buffer.alloc(size);
  bytes.writeUIntLE(value, 0, size);
  return bytes;
};
const counted = (bytes) =>
  Buffer.concat([number(bytes.length), bytes, Buffer.alloc(-bytes.length & 3)]);

/** By id, each text or bytes. */
function properties(values) {
  const written = Object.entries(values).map(([id, value]) => {
    const isText = typeof value === 'string';
    const bytes = isText ? Buffer.from(`${value}\0`, 'utf16le') : value;
    return Buffer.concat([
      number(isText ? 0x1f : 0x102, 2),
      number(Number(id), 2),
      number(1),
      counted(bytes),
    ]);
  });
  return Buffer.concat([number(written.length), ...written]);
}

function attribute(level, id, value) {
  const checksum = value.reduce((sum, byte) => sum + byte, 0) & 0xffff;
  return Buffer.concat([
    number(level, 1),
    number(id, 2),
    number(6, 2),
    number(value.length),
    value,
    number(checksum, 2),
  ]);
}

/** In Outlook's compressed form, though with every byte as a literal. */
function compressed(rtf) {
  const bytes = Buffer.from(rtf.padEnd(Math.ceil(rtf.length / 8) * 8, '\n'), 'latin1');
  const runs = [];
  for (let at = 0; at < bytes.length; at += 8)
    runs.push(Buffer.alloc(1), bytes.subarray(at, at + 8));
  const data = Buffer.concat(runs);
  return Buffer.concat([
    number(data.length + 12),
    number(bytes.length),
    Buffer.from('LZFu'),
    number(0),
    data,
  ]);
}

export function winmail({ html, rtf, files = [] }) {
  const body = {
    ...(html && { 0x1013: Buffer.from(html) }),
    ...(rtf && { 0x1009: compressed(rtf) }),
  };
  const content = Buffer.concat([
    number(0x223e9f78),
    number(1, 2),
    attribute(1, 0x9003, properties(body)),
    ...files.flatMap(({ filename, content, cid }) => [
      attribute(2, 0x9002, Buffer.alloc(14)),
      attribute(2, 0x800f, Buffer.from(content)),
      attribute(2, 0x9005, properties({ 0x3707: filename, ...(cid && { 0x3712: cid }) })),
    ]),
  ]);
  return { filename: 'winmail.dat', contentType: 'application/ms-tnef', content };
}

export function msgFile({ sender, subject, text, file }) {
  const stream = (id, value) => {
    const bytes = typeof value === 'string' ? Buffer.from(value, 'utf16le') : value;
    const name = `__substg1.0_${id}${typeof value === 'string' ? '001F' : '0102'}`;
    return { name, type: 2, length: bytes.length, binaryProvider: () => new Uint8Array(bytes) };
  };
  return Buffer.from(
    burn([
      { name: 'Root Entry', type: 5, length: 0, children: [1, 2, 3, 4, 5] },
      stream('001A', 'IPM.Note'),
      stream('0C1A', sender),
      stream('0037', subject),
      stream('1000', text),
      { name: '__attach_version1.0_#00000000', type: 1, length: 0, children: [6, 7] },
      stream('3707', file.filename),
      stream('3701', Buffer.from(file.content)),
    ]),
  );
}

const tagged = (value) =>
  new Constructed({ idBlock: { tagClass: 3, tagNumber: 0 }, value: [value] });
const typed = (type, value) =>
  new Sequence({ value: [new ObjectIdentifier({ value: type }), tagged(value)] });

/** It has no signer, since the desk looks at none. */
export function smime(entity, { encrypted = false } = {}) {
  const pieces = [entity.subarray(0, 20), entity.subarray(20)].map(
    (valueHex) => new OctetString({ valueHex }),
  );
  const content = typed(
    '1.2.840.113549.1.7.1',
    new OctetString({ isConstructed: true, value: pieces }),
  );
  const data = new Sequence({
    value: [new Integer({ value: 1 }), new SetOf(), content, new SetOf()],
  });
  return Buffer.from(typed(`1.2.840.113549.1.7.${encrypted ? 3 : 2}`, data).toBER());
}

let count = 0;

/** A part is `[headers, content]`, and its content may be a list of parts. */
export function entity([headers, content]) {
  if (!Array.isArray(content))
    return `${headers}\r\nContent-Transfer-Encoding: base64\r\n\r\n${Buffer.from(content).toString('base64').replace(/.{76}/g, '$&\r\n')}`;
  const boundary = `part-${count++}-`;
  const parts = content.map((part) => `--${boundary}\r\n${entity(part)}\r\n`).join('');
  return `${headers}; boundary=${boundary}\r\n\r\n${parts}--${boundary}--`;
}

export const mailOf = (part, subject = 'Help') =>
  Buffer.from(
    `From: emma@example.com\r\nSubject: ${subject}\r\nMessage-ID: <${count++}@example.com>\r\n${entity(part)}\r\n`,
  );

export const invitation = (...lines) =>
  [
    'BEGIN:VCALENDAR',
    'VERSION:2.0',
    'METHOD:REQUEST',
    'BEGIN:VTIMEZONE',
    'TZID:W. Europe Standard Time',
    'BEGIN:STANDARD',
    'DTSTART:16010101T030000',
    'TZOFFSETFROM:+0200',
    'TZOFFSETTO:+0100',
    'RRULE:FREQ=YEARLY;BYDAY=-1SU;BYMONTH=10',
    'END:STANDARD',
    'BEGIN:DAYLIGHT',
    'DTSTART:16010101T020000',
    'TZOFFSETFROM:+0100',
    'TZOFFSETTO:+0200',
    'RRULE:FREQ=YEARLY;BYDAY=-1SU;BYMONTH=3',
    'END:DAYLIGHT',
    'END:VTIMEZONE',
    'BEGIN:VEVENT',
    'SUMMARY:Laptop swap',
    ...lines,
    'END:VEVENT',
    'END:VCALENDAR',
  ].join('\r\n');
