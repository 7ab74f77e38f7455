import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { InvalidInput } from '../../../src/platform/errors.ts';
import { t } from '../../../src/platform/messages/message.ts';
import * as fields from '../../../src/platform/web/fields.ts';
import { parse } from '../../../src/platform/web/forms.ts';

const [label, wrong] = [t('It'), t('Wrong')];
const refused = (words) => ({ refused: expect.stringContaining(words) });

function read(field, typed) {
  try {
    return parse(z.object({ field }), typed === undefined ? {} : { field: typed }).field;
  } catch (error) {
    if (!(error instanceof InvalidInput)) throw error;
    return { refused: String(error.fields.field) };
  }
}

const cases = (name, field, table) =>
  describe(name, () =>
    test.each(table)('%j → %j', (typed, result) => expect(read(field, typed)).toEqual(result)),
  );

cases('a line', fields.line(label, 5), [
  [undefined, ''],
  [null, ''],
  ['  abcde ', 'abcde'],
  ['a\r\n\tb', 'a b'],
  ['a\u2028b', 'a b'],
  ['a\0b', 'a\uFFFDb'],
  ['a\ud800', 'a\uFFFD'],
  ['abcdef', refused('It must be 5 characters or fewer; it has 6')],
  [['a', 'b'], refused('a single piece of text')],
  [7, refused('a single piece of text')],
]);

cases('a required line', fields.required(fields.line(label, 5), wrong), [
  ['0', '0'],
  [' \n ', refused('Wrong')],
  [undefined, refused('Wrong')],
]);

cases('paragraphs', fields.paragraphs(label, 12), [
  ['a\r\nb\rc', 'a\nb\nc'],
  ['\n\n  a\nb \n', 'a\nb'],
  ['\n  a\n  b', '  a\n  b'],
  [' \n\t', ''],
  ['abcde\r\nabcdef', 'abcde\nabcdef'],
  ['x'.repeat(13), refused('it has 13')],
]);

cases('a day', fields.day(label), [
  ['', ''],
  [' 2032-02-29 ', '2032-02-29'],
  ...['2031-02-29', '2031-13-01', '2031-3-14', '14/03/2031', '2031-03-14T09:00', 'today'].map(
    (typed) => [typed, refused('a date such as')],
  ),
]);

cases('a length of time', fields.minutes(label, 2000), [
  ['', 0],
  ['45', 45],
  ['45 mins', 45],
  ['1:30', 90],
  ['1.5h', 90],
  ['1H30', 90],
  ['1 hour, 30 minutes', 90],
  ['2 hours and 5 min', 125],
  ['1,200 h 5 min', 72_005],
  ['2000 h', 120_000],
  ...['2000 h 1', '0', '-5', '1,5 h', '1.5', '1e3', '30 min 1 h', 'soon'].map((typed) => [
    typed,
    refused('like 15 min or 1 h 30, and 2,000 hours at most'),
  ]),
  ...['2 days', '1w', '3 working days'].map((typed) => [typed, refused('a day could mean')]),
]);

cases('an email address', fields.email(), [
  ['', ''],
  [' o’neil+it@bücher.example ', 'o’neil+it@bücher.example'],
  ['root@localhost', 'root@localhost'],
  ...['ann', 'ann@', 'a@b@c', 'Ann <a@b.example>', 'a@b.example,c', 'a@b.example\nBcc: c'].map(
    (typed) => [typed, refused('Enter an email address')],
  ),
]);

cases('a choice', fields.choice(wrong), [
  [undefined, undefined],
  ['', null],
  [null, null],
  ['12', 12],
  [12, 12],
  ['2147483647', 2147483647],
  ...['2147483648', '0', '012', '-1', '1.0', ' 1', '1\n', '١', ['1'], true].map((typed) => [
    typed,
    refused('Wrong'),
  ]),
]);

cases('choices', fields.choices(wrong), [
  [undefined, []],
  ['3', [3]],
  [
    ['3', '1', '3'],
    [3, 1],
  ],
  [['3', ''], refused('Wrong')],
  [{ 0: '3' }, refused('Wrong')],
]);

cases('one of some words, or none', fields.unlessEmpty(fields.oneOf(['open', 'done'], wrong)), [
  ['', undefined],
  ['done', 'done'],
  ['Done', refused('Wrong')],
  [['open'], refused('Wrong')],
]);

cases('a checkbox', fields.checkbox, [
  ['on', true],
  [true, true],
  [undefined, false],
  ['off', false],
  ['', false],
]);
