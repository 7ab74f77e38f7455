/** Dates as exports spell them. */
import { DateTime } from 'luxon';
import { folded } from '../../platform/util/text.ts';

export type DateOrder = 'dmy' | 'mdy';

/** English, French and German, by their first letters. */
const MONTHS = [
  /^jan/,
  /^fe[bv]/,
  /^m(ar|rz)/,
  /^a[pv]r/,
  /^ma[yi]/,
  /^ju(n|in)/,
  /^ju(l|il)/,
  /^a(ug|ou)/,
  /^sep/,
  /^o[ck]t/,
  /^nov/,
  /^de[cz]/,
];

const CLOCK =
  /(?:t|\s|^)(\d{1,2}):(\d\d)(?::(\d\d)(?:[.,](\d+))?)?\s*(?:([ap])\.?m\.?)?\s*(z|utc|gmt|[+-]\d\d(?::?\d\d)?)?$/;

function split(typed: string) {
  const text = folded(typed.trim()).replace(
    /^(\d{4})(\d\d)(\d\d)(\d\d)(\d\d)(\d\d)\.0z$/,
    '$1-$2-$3 $4:$5:$6z',
  );
  const clock = CLOCK.exec(text);
  const words =
    text
      .slice(0, clock?.index)
      .replace(/^(mon|tue|wed|thu|fri|sat|sun)[a-z]*|(?<=\d)(st|nd|rd|th)|\bat\b/g, '')
      .match(/\d+|[a-z]+/g) ?? [];
  return { clock, words };
}

/** Which order a date proves; `either` if it reads as two days; undefined if the order does not matter. */
export function orderOf(typed: string): DateOrder | 'either' | undefined {
  const { words } = split(typed);
  const [first = 0, second = 0] = words.map(Number);
  if (
    words.length !== 3 ||
    !(first <= 31 && second <= 31) ||
    first === second ||
    Math.min(first, second) > 12
  )
    return undefined;
  return first > 12 ? 'dmy' : second > 12 ? 'mdy' : 'either';
}

/** Undefined if it is no date. A time without an offset is in `zone`. */
export function readDate(
  typed: string,
  order: DateOrder | undefined,
  zone: string,
): DateTime | undefined {
  const { clock, words } = split(typed);
  // Only the month can be a word, and it never comes last.
  if (words.length !== 3 || !/^(\d+ \w+|[a-z]+ \d+) \d+$/.test(words.join(' '))) return undefined;
  const [a = 0, b = 0, c = 0] = words.map((word) =>
    /\d/.test(word) ? Number(word) : MONTHS.findIndex((month) => month.test(word)) + 1,
  );
  const named = words.findIndex((word) => !/\d/.test(word));
  const monthFirst = named === 0 || (named < 0 && order === 'mdy');
  const [year, month, day] =
    words[0].length === 4 && named !== 0 ? [a, b, c] : monthFirst ? [c, a, b] : [c, b, a];

  const [, hours = '0', minute = '0', second = '0', fraction = '', half, offset] = clock ?? [];
  const date = DateTime.fromObject(
    {
      year: year < 100 ? year + (year < 70 ? 2000 : 1900) : year,
      month,
      day,
      hour:
        half && Number(hours) <= 12
          ? (Number(hours) % 12) + (half === 'p' ? 12 : 0)
          : Number(hours),
      minute: Number(minute),
      second: Number(second),
      millisecond: Number(fraction.padEnd(3, '0').slice(0, 3)),
    },
    {
      zone: offset ? `UTC${offset.replace(/^[a-z]+/, '').replace(/(\d\d)(\d\d)/, '$1:$2')}` : zone,
    },
  );
  return date.isValid && date.year >= 1900 && date.year < 3000 ? date : undefined;
}
