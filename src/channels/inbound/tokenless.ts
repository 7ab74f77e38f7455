/** Takes the desk's tokens out of a mail's words and links, however they were written there. */
import {
  isRun,
  mapParagraphs,
  run,
  type Document,
  type Inline,
} from '../../platform/rich-text/document.ts';
import { withoutTokens } from '../../tickets/mail/tokens.ts';

/** In a `mailto:` link, or in an address that a mail filter has wrapped in its own. */
const ENCODED = [
  /((?:%(?:25)*|[-*])(?:23|3C)\d{1,9})(?:-|%2D)[0-9a-z]{1,6}[nrs][0-9a-z]{10}(?![0-9a-z])/gi,
  /(token(?:=|(?:%(?:25)*|[-*])3D))\d{1,9}(?:\.|%2E)\d{1,9}(?:\.|%2E)(?:[\w-]|%2D|%5F)*/gi,
];

/** Where a mail program may have broken a line, and quoted the next. */
const BREAK = '(?:\\r?\\n[> ]{0,40})?';
const each = (characters: string, count = '') => `(?:${characters}${BREAK})${count}`;
const [NUMBER, DOT] = [each('\\d', '{1,9}'), each('\\.')];

/** Over two lines, or in a file's name, where `#` may have given way. */
const BROKEN = [
  `((?:\\[[#_ ]?|<)${NUMBER})${each('-')}${each('[0-9a-z]', '{1,6}')}${each('[nrs]')}${each('[0-9a-z]', '{10}')}(?=[\\]@])`,
  `(${'token='.replace(/./g, (letter) => each(letter))})${NUMBER}${DOT}${NUMBER}${DOT}${each('[\\w-]', '{21}')}[\\w-]`,
].map((pattern) => new RegExp(pattern, 'gi'));

const without = (patterns: RegExp[], text: string) =>
  patterns.reduce((result, pattern) => result.replace(pattern, '$1'), text);

export const tokenless = (text: string) => without(ENCODED, withoutTokens(without(BROKEN, text)));

function cleared(given: Inline[]): Inline[] {
  const wordsOf = (inlines: Inline[]) =>
    inlines.map((one) => (isRun(one) ? one.text : ' ')).join('');
  const inlines = given.map((inline): Inline => {
    const href = inline.href && tokenless(inline.href);
    return isRun(inline) ? { ...inline, href } : { ...inline, href, alt: tokenless(inline.alt) };
  });
  const expected = tokenless(wordsOf(inlines));
  const apart = inlines.map((one) => (isRun(one) ? { ...one, text: tokenless(one.text) } : one));
  // A token that runs through several styles costs its paragraph the formatting.
  return wordsOf(apart) === expected
    ? apart
    : [run(expected), ...inlines.filter((one) => !isRun(one))];
}

export const tokenlessDocument = (document: Document) => mapParagraphs(document, cleared);
