/** A text file doesn't say how it was written, unless it starts with a byte order mark. */
import iconv from 'iconv-lite';

/** Windows' code pages for programs and for the console. The first of equally likely ones wins. */
const LEGACY = [
  ...['Windows-1252', 'CP850', 'CP437', 'Windows-1250', 'CP852', 'Windows-1251', 'CP866'],
  ...['Windows-1253', 'Windows-1254', 'Windows-1255', 'Windows-1256', 'Windows-1257'],
  ...['Windows-1258', 'Windows-874', 'Shift_JIS', 'GBK', 'Big5', 'EUC-KR'],
];

export const ENCODINGS = ['UTF-8', 'UTF-16LE', 'UTF-16BE', ...LEGACY];

export const decoded = (bytes: Buffer, encoding: string) => iconv.decode(bytes, encoding);

const count = (text: string, pattern: RegExp) => text.match(pattern)?.length ?? 0;

/** By its mark, or by the zeros that spaces, digits and Latin letters have in every other byte. */
export function utf16In(start: Buffer): string | undefined {
  if (start[0] === 0xff && start[1] === 0xfe) return 'UTF-16LE';
  if (start[0] === 0xfe && start[1] === 0xff) return 'UTF-16BE';
  const zeros = (side: number) => start.filter((byte, at) => byte === 0 && at % 2 === side).length;
  const [even, odd] = [zeros(0), zeros(1)];
  if (Math.max(even, odd) <= start.length / 20 + 4 * Math.min(even, odd)) return undefined;
  return odd > even ? 'UTF-16LE' : 'UTF-16BE';
}

/** What words look like when they are read in the wrong code page. */
const GARBLED = [
  /[\ufffd\u0080-\u009f\p{Co}\uff61-\uff9f]/gu,
  /[\p{S}\p{No}¡¿§¶†‡‰‚ƒ\u00ad](?<![\0-\x7f])(?=\p{L})|(?<=\p{L})[\p{S}\p{No}†‡‰ƒ](?<![\0-\x7f€®™])/gu,
  /(?<=\p{L})[„“”…•‹›«»·¡¿\u00a0](?=\p{L})/gu,
  /\p{Ll}\p{Lu}(?<![A-Z])/gu,
  /\p{sc=Latin}[^\P{L}\p{sc=Latin}]|[^\P{L}\p{sc=Latin}]\p{sc=Latin}/gu,
  /[^\P{sc=Latin}a-zA-Z](?=[^\P{sc=Latin}a-zA-Z]{2})/gu,
];
const KANA = /[\u3041-\u30fa]/g;
const SAMPLE = 2000;

/** The likeliest encoding of bytes that are not UTF-16. Anything but UTF-8 is a guess. */
export function encodingOf(bytes: Buffer): string {
  const asUtf8 = bytes.toString();
  // A few stray bytes don't undo the rest.
  if (count(asUtf8, /\ufffd/g) <= count(asUtf8, /[\u0080-\ufffc]/g) / 2) return 'UTF-8';

  const words = bytes.toString('latin1').split(/\s(?<![\x80-\xff])/);
  const telling = words.filter((word) => /[\x80-\xff]/.test(word)).join(' ');
  const sample = Buffer.from(telling.slice(0, SAMPLE), 'latin1');
  const faults = LEGACY.map((encoding) => {
    const text = decoded(sample, encoding);
    const kana = encoding === 'Shift_JIS' ? count(text, KANA) : 0;
    return GARBLED.reduce((sum, pattern) => sum + count(text, pattern), -kana);
  });
  return LEGACY[faults.indexOf(Math.min(...faults))] ?? 'UTF-8';
}
