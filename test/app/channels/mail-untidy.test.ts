/** Mail as scripts, gateways and old programs write it. */
import { expect, test } from 'vitest';
import { readMail } from '../../../src/channels/inbound/reading.ts';

const HEAD = 'From: a@example.com\nSubject: Help\n';
const MIXED = `${HEAD}Content-Type: multipart/mixed; boundary=b\n\n`;
const read = (raw) => readMail(Buffer.from(raw));
const html = (source) => `${HEAD}Content-Type: text/html\n\n${source}`;
const encoded = (encoding, body) => `${HEAD}Content-Transfer-Encoding: ${encoding}\n\n${body}`;
const parts = (...all) => `${all.map((part) => `--b\n${part}\n`).join('')}--b--\n`;
const filesOf = ({ files }) => files.map(({ name, content }) => [name, String(content)]);

test.each([
  ['a byte order mark', `\ufeff${HEAD}\nHello`, 'Hello'],
  ['a blank first line', `\n${HEAD}\nHello`, 'Hello'],
  ['no blank line after its headers', `${HEAD}Disk is full\n\nMore`, 'Disk is full\n\nMore'],
  ['a header that is badly folded', `${HEAD}me now\nDate: today\n\nHello`, 'Hello'],
  ['a semicolon after its encoding', encoded('base64;', 'SGVsbG8='), 'Hello'],
  ['quotes around its encoding', encoded('"quoted-printable"', 'a=3Db'), 'a=b'],
  ['base64 in pieces', encoded('base64', 'YQ==\nYg==\n'), 'ab'],
  ['a plain footer after base64', encoded('base64', 'YQ==\n-- \nThe list'), 'a\n-- \nThe list'],
  ['no encoding though it names one', encoded('base64', 'It is down'), 'It is down'],
  [
    'UTF-16 that is not declared',
    encoded('base64', Buffer.from('\ufeffПривет', 'utf16le').toString('base64')),
    'Привет',
  ],
  ['Japanese that is not declared', `${HEAD}\n\x1b$B$3$s$K$A$O\x1b(B`, 'こんにちは'],
  ['UTF-8 called Latin-1', `${HEAD}Content-Type: text/plain; charset=iso-8859-1\n\nGrüße`, 'Grüße'],
  [
    'its text before its parts',
    `${MIXED}It failed\n${parts('Content-Type: a/b\n\nx')}`,
    'It failed',
  ],
  [
    'a file that is kept elsewhere',
    MIXED + parts('Content-Type: message/external-body; URL="https://x.example/a"\n\n'),
    'https://x.example/a',
  ],
  ['an open title', html('<title><body>Words'), 'Words'],
  ['an open style', html('<style>p {}<p>Words'), 'Words'],
  ['an open comment', html('<!-- a -->One <!--<b>two'), 'One two'],
  ['an open quotation mark', html('<font color="blue>One</font> two'), 'One two'],
  ['an open tag', html('If a<b then'), 'If a<b then'],
  [
    'addresses in brackets',
    html('<a@b.example> <https://x.example/>'),
    '<a@b.example> <https://x.example/>',
  ],
  ['a form', html('<input type=checkbox checked> A <input type=radio> <input value=B>'), '☑ A ☐ B'],
  [
    'a drawing',
    html('A <svg><path/></svg> B<svg aria-hidden=true></svg>'),
    'A [Picture not shown] B',
  ],
  ['Wingdings', html('<font face=Wingdings><b>þ</b> <i>¨</i> <u>Joe</u></font> J'), '☑ ☐ Joe J'],
])('a mail with %s is read', async (_, raw, text) => {
  expect(await read(raw)).toMatchObject({ from: { address: 'a@example.com' }, text, quoted: '' });
});

test('words beside the parts are kept, but not the advice about MIME', async () => {
  const raw = `${MIXED}This is a multi-part message in MIME format.\n${parts('\nHello')}Call 4400`;
  const { text, quoted } = await read(raw);
  expect([text, quoted.split('\n').slice(1)]).toEqual(['Hello', ['Call 4400']]);
});

test('a number that only the plain version has is kept', async () => {
  const versions = parts('\nYour new code is 99812', 'Content-Type: text/html\n\nYour new code is');
  expect((await read(MIXED.replace('mixed', 'alternative') + versions)).quoted).toContain('99812');
});

test.each([
  [
    'a uuencoded file',
    'Content-Type: a/b; name=a.pdf\nContent-Transfer-Encoding: x-uuencode\n\nbegin 644 a.pdf\n$86)C9\n`\nend',
    ['a.pdf', 'abcd'],
  ],
  [
    'a log that is called inline',
    'Content-Type: text/plain\nContent-Disposition: inline; filename=a.log\n\n1\n\n\n2',
    ['a.log', '1\n\n\n2'],
  ],
  [
    'a mail whose name has no ending',
    'Content-Type: message/rfc822; name=Printer\n\nSubject: x\n\ny',
    ['Printer.eml', 'Subject: x\n\ny'],
  ],
])('%s is attached whole', async (_, part, file) => {
  const mail = await read(MIXED + parts('\nHello', part));
  expect([mail.text, filesOf(mail)]).toEqual(['Hello', [file]]);
});

test('a file with a misspelt type is not taken for the text', async () => {
  const mail = await read(`${HEAD}Content-Type: application-x-gzip; name=a.gz\n\nabc`);
  expect([mail.text, filesOf(mail)]).toEqual(['', [['a.gz', 'abc']]]);
});

test('a token is taken out wherever its line is broken', async () => {
  for (const whole of ['[#12-4rqqqqqqqqqq]', 'https://it/ratings?token=12.4.' + 'q'.repeat(22)])
    for (let at = whole.indexOf('12') + 1; at < whole.length; at++) {
      const { text } = await read(`${HEAD}\n> ${whole.slice(0, at)}\n> ${whole.slice(at)} end`);
      expect(text).toMatch(/^[^q]+ end$/);
    }
});
