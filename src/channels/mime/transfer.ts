/** Transfer encodings as scripts and old programs write them. */
import type { Part } from './parts.ts';

/** Without the quotes and the semicolon that some put around it. */
export function encodingIn(header: string): string {
  const name = /[\w-]+/.exec(header.replaceAll(' ', '-'))?.[0] ?? '';
  return /^(x-)?uue/.test(name) ? 'uuencode' : name.replace(/-$/, '');
}

/** A line's first character counts its bytes, and each other one holds six bits. */
function fromUuencode(bytes: Buffer): Buffer {
  const text = bytes.toString('latin1');
  const begin = /^begin [0-7]{3,4} .*/m.exec(text);
  if (!begin) return bytes;
  const result = Buffer.alloc(bytes.length);
  let length = 0;
  for (const [line] of text.slice(begin.index + begin[0].length).matchAll(/.+/g)) {
    if (line.trim() === 'end') break;
    const bits = (at: number) => ((line.charCodeAt(at) || 32) - 32) & 63;
    const end = Math.min(length + bits(0), result.length);
    for (let at = 1; length < end; at += 4) {
      const group = (bits(at) << 18) | (bits(at + 1) << 12) | (bits(at + 2) << 6) | bits(at + 3);
      for (let shift = 16; shift >= 0 && length < end; shift -= 8)
        result[length++] = group >> shift;
    }
  }
  return result.subarray(0, length);
}

/** Lists and gateways add a footer without encoding it, and scripts only claim to encode. */
function fromBase64Text(bytes: Buffer): Buffer {
  const text = bytes.toString('latin1');
  const sign = text.search(/\S \S|^(--|__)/m);
  const end = sign < 0 ? text.length : text.lastIndexOf('\n', sign) + 1;
  // Padding in the middle ends one piece, and starts the next.
  const pieces = text.slice(0, end).split(/=+/);
  return Buffer.concat([
    ...pieces.map((piece) => Buffer.from(piece, 'base64')),
    Buffer.from(end > 0 && sign >= 0 ? '\n' : ''),
    bytes.subarray(end),
  ]);
}

/** For a content that can't be decoded as it streams by. */
export function wholeDecoder(encoding: string, { type, name }: Part) {
  if (encoding === 'uuencode') return fromUuencode;
  const isBody = !name && /^text\/(plain|html)$/.test(type);
  return encoding === 'base64' && isBody ? fromBase64Text : undefined;
}
