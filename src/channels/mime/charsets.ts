import { isAscii, isUtf8 } from 'node:buffer';
import iconv from 'iconv-lite';

/** Old programs send Windows-1252 under these names, or under none. */
const UNSURE = /^(|(us-?)?ascii|utf-?8|ansi_x3\.4.*|base64|hex|binary)$/;

function guessed(bytes: Buffer): string {
  if (/^(fffe|feff)/.test(bytes.toString('hex', 0, 2))) return iconv.decode(bytes, 'utf-16');
  if (isAscii(bytes) && bytes.includes('\x1b$B'))
    return new TextDecoder('iso-2022-jp').decode(bytes);
  const text = bytes.toString();
  if (isUtf8(bytes)) return text;
  // One broken character does not make the rest another encoding.
  const isMostlyUtf8 = /[^\0-\x7f\uFFFD]/.test(text) && text.split('\uFFFD', 12).length < 12;
  return isMostlyUtf8 ? text : iconv.decode(bytes, 'windows-1252');
}

export function decoded(bytes: Buffer, charset = ''): string {
  const name = charset.trim().toLowerCase();
  if (UNSURE.test(name)) return guessed(bytes);
  // Scripts send UTF-8 under these names. Text that is really in them is hardly ever valid UTF-8.
  if (/^(iso.?8859.?1|latin.?1|windows-1252)$/.test(name))
    return isUtf8(bytes) ? bytes.toString() : iconv.decode(bytes, 'windows-1252');
  if (iconv.encodingExists(name)) return iconv.decode(bytes, name);
  try {
    return new TextDecoder(name).decode(bytes);
  } catch {
    return guessed(bytes);
  }
}

const CODE_PAGES: Partial<Record<number, string>> = {
  1200: 'utf-16le',
  10000: 'macintosh',
  20127: 'ascii',
  20866: 'koi8-r',
  21866: 'koi8-u',
  50220: 'iso-2022-jp',
  50221: 'iso-2022-jp',
  50222: 'iso-2022-jp',
  51932: 'euc-jp',
  51949: 'euc-kr',
  54936: 'gb18030',
  65000: 'utf-7',
  65001: 'utf-8',
};

/** Windows numbers its encodings. */
export function charsetOf(page = 1252): string {
  return (
    CODE_PAGES[page] ?? (page > 28590 && page < 28607 ? `iso-8859-${page - 28590}` : `cp${page}`)
  );
}
