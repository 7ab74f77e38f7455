import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { textsOf, withTexts } from '../../../src/channels/mime/rewriting.ts';
import { redactedAt, redactedHtml } from '../../../src/operations/privacy/formats.ts';
import { retentionForm } from '../../../src/operations/privacy/forms.ts';
import {
  keyOf,
  matching,
  redacted,
  redactedParts,
} from '../../../src/operations/privacy/matching.ts';
import { passagesOf } from '../../../src/operations/privacy/passages.ts';
import { addresses, names, phones } from '../../../src/operations/privacy/person-patterns.ts';
import { secretOf } from '../../../src/operations/privacy/secrets.ts';
import { t } from '../../../src/platform/messages/message.ts';
import { packed } from '../../../src/platform/messages/records.ts';
import { scratchStorage } from '../../support/program.ts';

const secret = { find: matching([keyOf('Zq8ß')]), mark: '█' };
/** Characters whose keys are longer, shorter or different according to their neighbours. */
const around = fc
  .array(fc.constantFrom(...'aİßẞﬃΣς😀…한ｶﾞ㎒ \n', 'e\u0301', '\u1100\u1161'), { maxLength: 12 })
  .map((characters) => characters.join(''));

test('only the match goes, whatever stands around it and however it is parted', () => {
  const spelling = fc.constantFrom('Zq8ß', 'ZQ8SS', 'žq8ẞ', 'z\u030cq８ss');
  fc.assert(
    fc.property(around, spelling, around, fc.nat(30), (before, word, after, cut) => {
      const text = `${before}${word} ${after}`;
      expect(redacted(text, secret)).toBe(`${before}█ ${after}`);
      const parts = [text.slice(0, cut), '', text.slice(cut)];
      expect(redactedParts(parts, secret).join('')).toBe(`${before}█ ${after}`);
    }),
    { seed: 14, numRuns: 500 },
  );
});

test.each([
  ['Ольга Ёлкина', 'ОЛЬГА ЁЛКИНА и Ольга Ёлкинова', 'X и Ольга Ёлкинова'],
  ['Νίκος Παπάς', 'ΝΙΚΟΣ ΠΑΠΑΣ.', 'X.'],
  ['İpek Işık', 'IPEK IŞIK; ipek ışık', 'X; X'],
  ['Sean O’Neil', "sean o'neil's", "X's"],
  ['王 小明', '请问王小明在吗', '请问X在吗'],
  ['김민수', '김민수는 김민숙', 'X는 김민숙'],
  ['A. (B) C*', 'a. (b) c* and Ax B C', 'X and Ax B C'],
])('the name %s is found', (name, text, expected) => {
  expect(redacted(text, { find: names([name]), mark: 'X' })).toBe(expected);
});

test('markup is never taken for text', () => {
  const html = '<p><strong>strong</strong> &amp; <a href="/strong">amp</a></p>';
  expect(redactedHtml(html, { find: matching(['strong', 'amp']), mark: '█' })).toBe(
    '<p><strong>█</strong> &amp; <a href="/█">█</a></p>',
  );
});

test('a full column keeps its last words', () => {
  const rest = ` ${'x'.repeat(240)} the end`;
  const redaction = { find: names(['Al Li']), mark: 'Former colleague 7' };
  expect(redactedAt({ max: 255 }, `Al Li${rest}`, redaction)).toBe(`███${rest}`);
});

test('a raw message is written anew only if it matches, even one that is no mail', async () => {
  const { folder } = await scratchStorage();
  async function rewritten(raw) {
    const path = join(folder, 'message');
    writeFileSync(path, raw);
    const replacements = (await textsOf(path)).map(({ text }) =>
      secret.find(text).length > 0 ? redacted(text, secret) : undefined,
    );
    return withTexts(path, replacements);
  }
  const plain = 'From: bo@example.com\r\nSubject: Hello\r\n\r\nNothing';
  expect(await rewritten(plain)).toBeUndefined();
  expect(String(await rewritten(Buffer.from('no headers, Zq8ß, café', 'latin1')))).toBe(
    'no headers, █, café',
  );
});

const refused = (who) => packed(t('Al Li refused {who}', { who }));
const json = JSON.stringify;

test.each([
  ['packed', 'Al Li refused', 'X refused'],
  ['packed', refused('"Al\nLi\\'), refused('"X\\')],
  ['packed', refused(t('by {name}', { name: 'Ál Lí' })), refused(t('by {name}', { name: 'X' }))],
  ['packed', refused('nobody'), refused('nobody')],
  ['packed', '{"pattern":"Al Li', '{"pattern":"X'],
  ['packed', '[Al Li]', '[X]'],
  ['json', json({ kind: 'Al Li', to: ['Al\nLi', 7] }), json({ kind: 'Al Li', to: ['X', 7] })],
  ['json', json({ problem: refused('Al Li') }), json({ problem: refused('X') })],
  ['json', json({ typed: '{"pattern":"Al Li"}' }), json({ typed: '{"pattern":"X"}' })],
  ['json', '{ "as": "it was" }', '{ "as": "it was" }'],
  ['json', '', ''],
  ['whole', 'al li', ''],
  ['whole', 'al lin', 'al lin'],
])('%s text %j becomes %j', (form, content, expected) => {
  expect(redactedAt({ form }, content, { find: names(['Al Li']), mark: 'X' })).toBe(expected);
});

test('a packed message in a full column is never cut', () => {
  const content = refused('A B');
  const at = (name) =>
    redactedAt({ form: 'packed', max: content.length }, content, {
      find: matching([name]),
      mark: 'Former colleague 7',
    });
  expect([at('a b'), at('b')]).toEqual([refused('███'), 'Al Li refused A ███']);
});

const FINDERS = {
  address: addresses(['al@x.org', 'not-an-address']),
  phone: phones(['+44 (20) 7946', '123']),
  passage: passagesOf(['Hello there\nMy xylophone has lost two bars']),
  secret: secretOf('hunter 2!\nab').redaction.find,
};

test.each([
  ['address', 'AL+it@X.org, ?to=al%40x.org', 'X, ?to=X'],
  ['address', 'val@x.org al@x.org.uk not-an-address', 'val@x.org al@x.org.uk not-an-address'],
  ['phone', '+44-20-7946 or 44207946', 'X or X'],
  ['phone', '442079460 and 123', '442079460 and 123'],
  ['passage', '> my XYLOPHONE has\n> lost two.', '> X.'],
  ['passage', 'Re: Hello there', 'Re: X'],
  [
    'passage',
    'Say hello there: our xylophone has lost two',
    'Say hello there: our xylophone has lost two',
  ],
  ['secret', 'HUNTER 2! and ab', 'X and ab'],
  ['secret', 'It is hunt…', 'It is X'],
  ['secret', '?q=hunter%202!%0Aab', '?q=X'],
  ['secret', '', ''],
])('the %s in %j', (what, text, expected) => {
  expect(redacted(text, { find: FINDERS[what], mark: 'X' })).toBe(expected);
});

test.each([
  ['', null],
  [' 30 ', 30],
  ['99999', 99_999],
  ...['29', '00', '-30', '30.5', '1e3', '100000', '３０', ['30']].map((days) => [days, undefined]),
])('%j days to keep a ticket are %j', (days, expected) => {
  expect(retentionForm.safeParse({ days }).data?.days).toBe(expected);
});
