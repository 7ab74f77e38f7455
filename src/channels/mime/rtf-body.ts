/** Outlook's compressed rich text, which may be only a wrapping of HTML or of plain text. */
import { decompressRTF } from '@kenjiuno/decompressrtf';
import { deEncapsulateSync } from 'rtf-stream-parser';
import { decoded } from './charsets.ts';
import { textPart, type Part } from './parts.ts';
import { rtfAsHtml } from './rtf.ts';

/** It unpacks to at most nine times this, into an array that takes eight bytes for each. */
const MAX_COMPRESSED = 4 * 2 ** 20;

function unwrapped(rtf: Buffer): Part | undefined {
  if (!/\\from(html|text)/.test(rtf.toString('latin1', 0, 200))) return undefined;
  try {
    const { mode, text } = deEncapsulateSync(rtf, {
      decode: decoded,
      replaceSymbolFontChars: true,
      outlookQuirksMode: true,
      warn: () => undefined,
    });
    return textPart(mode === 'html' ? 'text/html' : 'text/plain', String(text));
  } catch {
    return undefined;
  }
}

/** Undefined if it can't be read. */
export function rtfPart(compressed: Buffer): Part | undefined {
  const packing = compressed.toString('latin1', 8, 12);
  if (compressed.length < 16 || !['LZFu', 'MELA'].includes(packing)) return undefined;
  let rtf = compressed.subarray(16);
  if (packing === 'LZFu') {
    // The library believes the stated size.
    const size = compressed.readUInt32LE();
    if (size > Math.min(compressed.length, MAX_COMPRESSED)) return undefined;
    rtf = Buffer.from(decompressRTF(compressed as unknown as number[]));
  }
  return unwrapped(rtf) ?? textPart('text/html', rtfAsHtml(rtf));
}
