import fc from 'fast-check';
import { expect, test } from 'vitest';
import { redactedHtml } from '../../../src/operations/privacy/formats.ts';
import {
  keyOf,
  matching,
  redacted,
  redactedParts,
} from '../../../src/operations/privacy/matching.ts';
import { redactedMail } from '../../../src/operations/privacy/mime.ts';
import { names } from '../../../src/operations/privacy/person-patterns.ts';
import { redactedAt } from '../../../src/operations/privacy/places.ts';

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
  expect(redactedAt('subject', `Al Li${rest}`, redaction)).toBe(`███${rest}`);
});

test('a raw message is written anew only if it matches, even one that cannot be read', async () => {
  const plain = Buffer.from('From: bo@example.com\r\nSubject: Hello\r\n\r\nNothing');
  expect(await redactedMail(plain, secret)).toBe(plain);
  const broken = Buffer.from('no headers, Zq8ß, café', 'latin1');
  expect(String(await redactedMail(broken, secret))).toBe('no headers, █, café');
});
