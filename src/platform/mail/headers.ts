/**
 * A header's text, for a composer that encodes only what is not ASCII. A reader would decode
 * `=?utf-8?B?…?=` even where somebody typed it, unless it is itself encoded.
 */
export function asTyped(text: string): string {
  if (!text.includes('=?')) return text;
  // Eleven characters keep an encoded word within its 75.
  const pieces = text.match(/.{1,11}/gsu) ?? [];
  return pieces.map((piece) => `=?UTF-8?B?${Buffer.from(piece).toString('base64')}?=`).join(' ');
}
