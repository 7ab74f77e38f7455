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

export const tokenless = (text: string) =>
  ENCODED.reduce((result, pattern) => result.replace(pattern, '$1'), withoutTokens(text));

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
