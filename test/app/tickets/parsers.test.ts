import { expect, test } from 'vitest';
import { ENGLISH } from '../../../src/platform/messages/language.ts';
import { filledIn } from '../../../src/tickets/mail/placeholders.ts';
import { hasToken, withoutTokens } from '../../../src/tickets/mail/tokens.ts';
import { Highlighter } from '../../../src/tickets/search/excerpts.ts';
import { termsIn, wordsOf } from '../../../src/tickets/search/terms.ts';

test.each([
  ['', [], []],
  ['"Café" -ß*', ['cafe', 'ss'], ['cafe*', 'ss']],
  ['PC-0412', ['pc', '0412', 'pc0412'], ['pc0412*']],
  ['vpn, VPN', ['vpn', 'vpn'], ['vpn*']],
  ['vpn接続', ['vpn', '接', '続', '接続'], ['vpn*', '接続']],
  ['%_\0😀', [], []],
  ['a'.repeat(50), ['a'.repeat(40)], [`${'a'.repeat(40)}*`]],
])('%j is indexed as %j, and looked for as %j', (text, terms, words) => {
  expect(termsIn(text)).toEqual(terms);
  expect(wordsOf(text).map(({ word, isPrefix }) => word + (isPrefix ? '*' : ''))).toEqual(words);
});

test.each([
  ['cafe', '<Café>', '&lt;<mark>Café</mark>&gt;'],
  ['print', 'Printer, reprint', '<mark>Print</mark>er, reprint'],
  ['amp', 'a & b', 'a &amp; b'],
  ['(.*', 'a (b)', 'a (b)'],
])('a search for %j marks %j', (query, text, html) =>
  expect(new Highlighter(query).marked(text)).toBe(html),
);

test.each([
  ['Hello {firstName}, {number} is with {assignee}', 'Hello Ann, 7 is with the desk'],
  ['{subject}', '$& {actor}'],
  ["'{actor}' <b>", "'Tom' <b>"],
  ['{constructor} {Actor} { actor } {', '{constructor} {Actor} { actor } {'],
])('%j is filled in as %j', (text, filled) => {
  const ticket = { id: 7, subject: '$& {actor}', contactName: 'Ann Lee', assigneeName: null };
  expect(filledIn({ languages: { standard: ENGLISH } }, text, ticket, 'Tom')).toBe(filled);
});

test.each([
  ['Re: [#12-4r0k3x9q2abc] Help', true, 'Re: [#12] Help'],
  ['<12-4N0K3X9Q2ABC.7@desk>', true, '<12.7@desk>'],
  ['[#12] Order #12-4r0k', false, '[#12] Order #12-4r0k'],
  ['/ratings?token=1.2.a-b&score=5', false, '/ratings?token=…&score=5'],
])('the tokens in %j', (text, found, quoted) =>
  expect([hasToken(text), withoutTokens(text)]).toEqual([found, quoted]),
);
