import { t, type Message } from '../messages/message.ts';

/** Text that both engines can store: NUL and lone surrogates become the replacement character. */
export function storable(text: string): string {
  return text.toWellFormed().replaceAll('\0', '\uFFFD');
}

/** The form in which logins, addresses and names are compared, so that `É` equals `é`. */
export function caseless(text: string): string {
  return text.trim().replace(/\s+/g, ' ').toLowerCase().normalize('NFC');
}

/** Letters whose stroke or ligature Unicode does not take apart. */
const PLAIN_LETTERS: Record<string, string> = {
  ß: 'ss',
  æ: 'ae',
  œ: 'oe',
  ø: 'o',
  ł: 'l',
  đ: 'd',
  ð: 'd',
  þ: 'th',
  ı: 'i',
  ς: 'σ',
};

export const isAscii = (text: string) => !/[^\0-\x7f]/.test(text);

/** The form in which text is searched and sorted: no case, no accents. */
export function folded(text: string): string {
  if (isAscii(text)) return text.toLowerCase();
  return text
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[\u0300-\u036f]/g, '')
    .replace(/[ßæœøłđðþıς]/g, (letter) => PLAIN_LETTERS[letter] ?? letter)
    .normalize('NFC');
}

/** At most `length` UTF-16 units, never ending in half a character. */
export function clipped(text: string, length: number): string {
  return text.length <= length ? text : text.slice(0, length).replace(/[\ud800-\udbff]$/, '');
}

/** Like `clipped`, but ends at a word where it can, and shows that there was more. */
export function shortened(text: string, length: number): string {
  if (text.length <= length) return text;
  const start = clipped(text, length - 1);
  const space = start.lastIndexOf(' ');
  return `${space > length / 2 ? start.slice(0, space) : start}…`;
}

/** False where a `%` starts no valid escape, which `new URL` lets through. */
export function isPercentEncoded(text: string): boolean {
  try {
    decodeURIComponent(text);
    return true;
  } catch {
    return false;
  }
}

/** For commands and logs, which are in English. */
export function counted(count: number, one: string, many = `${one}s`): string {
  return `${count.toLocaleString('en')} ${count === 1 ? one : many}`;
}

export function fileSize(bytes: number): Message {
  return bytes < 2 ** 20
    ? t('{size, number, ::group-off} kB', { size: Math.ceil(bytes / 1024) })
    : t('{size, number, ::.0 group-off} MB', { size: bytes / 2 ** 20 });
}

const RIGHT_TO_LEFT =
  /[\p{sc=Arabic}\p{sc=Hebrew}\p{sc=Syriac}\p{sc=Thaana}\p{sc=Nko}\p{sc=Adlam}]/u;

/** That of its first letter, after a ticket's number in brackets. */
export function directionOf(text: string): 'ltr' | 'rtl' | undefined {
  const [letter] = /\p{L}/u.exec(text.replace(/^\[#[\w-]+\]/, '')) ?? [];
  return letter === undefined ? undefined : RIGHT_TO_LEFT.test(letter) ? 'rtl' : 'ltr';
}
