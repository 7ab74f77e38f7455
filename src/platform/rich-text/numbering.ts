/** The numbers and letters of a list's items. */
import type { Container } from './document.ts';

const ONES = ['', 'i', 'ii', 'iii', 'iv', 'v', 'vi', 'vii', 'viii', 'ix'];
const ROMAN = ['', 'x', 'xx', 'xxx'].flatMap((tens) => ONES.map((ones) => tens + ones));

export function labelOf({ attributes: { start = 1, type = '' } = {} }: Container, at: number) {
  const count = start + at;
  let label = String(count);
  if (/a/i.test(type) && count >= 1 && count <= 26) label = (count + 9).toString(36);
  if (/i/i.test(type) && count >= 1) label = ROMAN[count] ?? label;
  return /[AI]/.test(type) ? label.toUpperCase() : label;
}

export const numberedFrom = (start: number, type?: string): Container => ({
  tag: 'ol',
  children: [],
  attributes: { ...(start !== 1 && { start }), ...(type && { type }) },
});

/** A list whose first item has this label, if there can be one. */
export function listStartingAt(label: string): Container | undefined {
  if (/^\d{1,9}$/.test(label)) return numberedFrom(Number(label));
  const lower = label.toLowerCase();
  const cased = (type: string) => (label === lower ? type : type.toUpperCase());
  if (/^[a-hj-z]$/.test(lower)) return numberedFrom(parseInt(lower, 36) - 9, cased('a'));
  return ROMAN.indexOf(lower) > 0 ? numberedFrom(ROMAN.indexOf(lower), cased('i')) : undefined;
}
