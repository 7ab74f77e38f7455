import fc from 'fast-check';
import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { readMail } from '../../../src/channels/inbound/reading.ts';
import { foldQuotes } from '../../../src/platform/mail/quotes.ts';

const raw = (headers, body) =>
  Buffer.concat([Buffer.from(`From: a@example.com\r\n${headers}\r\n\r\n`), Buffer.from(body)]);

test.each([
  ['koi8-r', 'Привет'],
  ['windows-1250', 'Příliš'],
  ['gb2312', '打印机'],
  ['big5', '印表機'],
  ['euc-kr', '프린터'],
  ['shift_jis', 'プリンター'],
  ['utf-7', 'Grüße'],
  ['utf-16le', 'Grüße 😀'],
])('reads %s', async (charset, words) => {
  const headers = `Content-Type: text/plain; charset=${charset}\r\nContent-Transfer-Encoding: base64`;
  expect((await readMail(raw(headers, iconv.encode(words, charset).toString('base64')))).text).toBe(
    words,
  );
});

test.each(['Subject: x', 'Content-Type: text/plain', 'Content-Type: text/plain; charset=us-ascii'])(
  'reads Windows-1252 under “%s”',
  async (header) => {
    expect((await readMail(raw(header, iconv.encode('“Grüße” €5', 'windows-1252')))).text).toBe(
      '“Grüße” €5',
    );
  },
);

test.each([
  'Am 03.03.2031 um 10:00 schrieb Acme <it@example.com>:\n> Old',
  'Le 3 mars 2031 à 10:00, Acme\n<it@example.com> a écrit :\n\n> Old',
  '2031年3月3日(月) 10:00 Acme <it@example.com>:\n> Old',
  '在 2031年3月3日 10:00，Acme 写道：\nOld',
  'On Mon, Mar 3, 2031 at 10:00 AM Acme wrote:\n\nOld',
  '________________________________\nVon: Acme\nGesendet: Montag, 3. März 2031 10:00\nAn: Emma\nBetreff: Hilfe\n\nOld',
  'Saatja: Acme <it@example.com>\nSaadetud: 3. märts 2031 10:00\nAdressaat: Emma\nTeema: Abi\n\nOld',
  '-----Mensaje original-----\nOld',
])('folds %j', (history) => {
  expect(foldQuotes(`New\n\n${history}`, 'Re: Help')).toEqual({ text: 'New', quoted: history });
});

test.each([
  'Answers below\n\nOn 3 March 2031, Acme wrote:\n> Which?\nThe left one\n\n> Since?\nMonday',
  'I ran\n> ipconfig\nand it failed',
  'The log at 10:00 says:\nerror 5',
  'Name: Ann\nPhone: 555\nMail: ann@example.com\nHours: 9:00 to 17:00',
  'Travelling\nFrom: London\nTo: Paris\n\nI need a charger',
])('keeps %j whole', (text) => {
  expect(foldQuotes(text, 'Re: Help')).toEqual({ text, quoted: '' });
});

test('folding loses no line', () => {
  const line = fc.constantFrom(
    '',
    'Hello',
    '> old',
    '-- ',
    'On 3 March 2031 10:00, Ann wrote:',
    'From: a@example.com',
    'Sent: 10:00',
    'To: b',
    '----Original Message----',
  );
  const written = (text) =>
    text
      .split('\n')
      .map((one) => one.trim())
      .filter(Boolean)
      .sort();
  const keepsAll = (lines) => {
    const { text, quoted } = foldQuotes(lines.join('\n'), '');
    expect(written(`${text}\n${quoted}`)).toEqual(written(lines.join('\n')));
  };
  fc.assert(fc.property(fc.array(line, { maxLength: 14 }), keepsAll), { seed: 6, numRuns: 2000 });
});
