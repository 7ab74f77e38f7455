/** The ways in which a text names a person. Each stops where a longer name or address goes on. */
import { anyOf, keyOf, matching, type Finder } from './matching.ts';

/** These scripts put no space between words, so a name ends wherever it likes. */
const UNSPACED = String.raw`[\p{scx=Han}\p{scx=Hiragana}\p{scx=Katakana}\p{sc=Hangul}\p{sc=Thai}]`;
const LETTER = String.raw`(?:(?!${UNSPACED})[\p{L}\p{N}\p{M}])`;
const NOT_IN_ADDRESS = String.raw`(?![\p{L}\p{N}._+-]{0,64}@)`;
const SPACE = String.raw`[^\S\n]{1,9}`;
/** A mail program may wrap a line inside a name, and quote the next. */
const GAP = String.raw`(?:${SPACE}|[^\S\n]{0,9}\n[> ]{0,9})`;

/** A phone number with fewer digits is too likely to be some other number. */
const MIN_DIGITS = 7;

const escaped = (text: string) => keyOf(text).replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&');
const pattern = (source: string) => new RegExp(source, 'gu');
const isUnspaced = (text: string) => new RegExp(`^(?:${UNSPACED}|\\s){2,}$`, 'u').test(text);

/** `joiners` are the characters by which a longer word would go on. */
const alone = (source: string, joiners: string) =>
  `(?<!${LETTER}[${joiners}]?)${source}(?![${joiners}]?${LETTER})`;

const partsOf = (name: string) =>
  name
    .trim()
    .split(/\s+/)
    .map((part) => escaped(part).replace(/['’]/g, "['’]"));

/** One word may be anybody's, as `Will` and `Support` are. */
export const isFullName = (name: string) => /\S\s+\S/.test(name) || isUnspaced(name);

/** `ann.lee` and `alee2` are not words. */
export const isHandle = (login: string) =>
  /^(?=.*\p{L}).{4,}$/u.test(login) && /[\d._@]/.test(login);

/** As it is written, and as it stands in a file's name. */
function fullName(name: string): RegExp[] {
  const parts = partsOf(name);
  // In Hangul, a final consonant makes another syllable.
  if (isUnspaced(name)) return [pattern(`${parts.join('\\s?')}(?![\\u11a8-\\u11ff\\p{M}])`)];
  return [
    pattern(alone(parts.join(GAP), '-') + NOT_IN_ADDRESS),
    pattern(`(?<!${LETTER}|@)${parts.join('[._+-]')}(?!${LETTER})${NOT_IN_ADDRESS}`),
  ];
}

/** `Lee, Ann`, but not in `Bruce Lee, Ann Smith`. */
function reversedNames(names: string[]): Finder {
  const find = matching(
    names.flatMap((name) => {
      const parts = partsOf(name);
      return parts.slice(1).map((_, at) => {
        const [first, last] = [parts.slice(0, at + 1), parts.slice(at + 1)];
        return pattern(alone(`${last.join(SPACE)}, ?${first.join(SPACE)}`, '-') + NOT_IN_ADDRESS);
      });
    }),
  );
  return (text) => find(text).filter(([, end]) => !/^ \p{Lu}/u.test(text.slice(end, end + 3)));
}

export const names = (full: string[]): Finder =>
  anyOf(matching(full.flatMap(fullName)), reversedNames(full));

/** With any +tag, and as a link encodes them. */
export const addresses = (all: string[]): Finder =>
  matching(
    all.flatMap((address) => {
      const at = address.lastIndexOf('@');
      if (at < 1) return [];
      const [mailbox, domain] = [escaped(address.slice(0, at)), escaped(address.slice(at + 1))];
      const start = `(?:(?<!${LETTER}[._+'’-]?)|(?<=%[23][0-9a-f]))`;
      const tag = String.raw`(?:\+[\p{L}\p{N}._+=-]{0,64})?`;
      return pattern(`${start}${mailbox}${tag}(?:@|%40)${domain}(?![.-]?${LETTER})`);
    }),
  );

export const digitsOf = (phone: string) => phone.replace(/\D/g, '');

export const phones = (all: string[]): Finder =>
  matching(
    all
      .map(digitsOf)
      .filter((digits) => digits.length >= MIN_DIGITS)
      .map((digits) => pattern(alone(`[+(]?${digits.replace(/\B/g, '[ ()./-]{0,2}')}`, '-'))),
  );

export const mentions = (logins: string[]): Finder =>
  matching(logins.map((login) => pattern(alone(`@${escaped(login)}`, '._@-'))));

export const handles = (logins: string[]): Finder =>
  matching(logins.map((login) => pattern(alone(escaped(login), '._@-') + NOT_IN_ADDRESS)));

/** After a domain's name, or in the path of a profile. */
export const accounts = (logins: string[]): Finder =>
  matching(logins.map((login) => pattern(`(?<=${LETTER}\\\\)${alone(escaped(login), '._-')}`)));

/** Where a line of history puts a name. */
export const labels = (all: string[]): Finder =>
  matching(
    all.map((name) =>
      pattern(`(?<=^|name of |asked |told |needs |copy in |, )${escaped(name)}(?=$|[,:’]| for )`),
    ),
  );
