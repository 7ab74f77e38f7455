/** Nothing that a sender put into a message vanishes, however it was embedded. */
import { describe, expect, test } from 'vitest';
import { readMail } from '../../../src/channels/inbound/reading.ts';
import { forwardedSender } from '../../../src/platform/mail/quotes.ts';
import { entity, invitation, mailOf, smime, winmail } from '../../support/mail-formats.ts';
import { compose, sampleMail } from '../../support/mail.ts';
import { quarters } from '../../support/pictures.ts';

const PNG = await quarters().png().toBuffer();
const PLAIN = 'Content-Type: text/plain; charset=utf-8';
const HTML = 'Content-Type: text/html; charset=utf-8';
const MIXED = 'Content-Type: multipart/mixed';
const RELATED = 'Content-Type: multipart/related';
const VERSIONS = 'Content-Type: multipart/alternative';
const picture = (headers) => [`Content-Type: image/png\r\n${headers}`, PNG];

const read = async (mail) =>
  readMail(Array.isArray(mail) ? mailOf(mail) : await compose({ from: 'a@example.com', ...mail }));
const filesOf = ({ files }) => files.map(({ name, standing }) => `${name} ${standing}`);
const pictured = ({ html }) => html.replace(/<img src="\/files\/(\d+)[^>]*>/g, '{$1}');

test.each(['table', 'table-outlook'])(
  '%s keeps its rows, columns and empty cells',
  async (name) => {
    const { text, html } = await readMail(sampleMail(name));
    expect(text).toContain('| Kim Lee | yes |  |\n| Kim Ray |  | yes |');
    expect(html).toContain('<tr><td>Kim Ray</td><td></td><td>yes</td></tr>');
  },
);

test('unclosed tags lose no line', async () => {
  expect((await readMail(sampleMail('unclosed-font'))).text.match(/line \d+/g)).toHaveLength(300);
});

test('plain mail stays plain, and as it was typed', async () => {
  const text = '<b>\\\\server\\share</b> *x*\n    at line 5';
  expect(await read({ text })).toMatchObject({ text, html: null });
});

describe('a picture stays in its place', () => {
  test.each([
    ['by its id', [RELATED, [[HTML, 'A<img src="cid:x%40y">B'], picture('Content-ID: <x@y>')]]],
    [
      'by its address',
      [
        RELATED,
        [[HTML, 'A<img src="http://h/x.png">B'], picture('Content-Location: http://h/x.png')],
      ],
    ],
    [
      'by its name',
      [
        MIXED,
        [
          [HTML, 'A<img src="cid:x.png@01DB">B'],
          picture('Content-Disposition: attachment; filename=x.png'),
        ],
      ],
    ],
    ['as data', [HTML, `A<img src="data:image/png;base64,${PNG.toString('base64')}">B`]],
    ['marked in plain text', [RELATED, [[PLAIN, 'A[cid:x@y]B'], picture('Content-ID: <x@y>')]]],
  ])('%s', async (_, part) => {
    const mail = await read(part);
    expect([pictured(mail), mail.text, mail.files[0].standing]).toEqual([
      '<p>A{1}B</p>',
      'AB',
      'placed',
    ]);
    expect(mail.files[0].content).toEqual(PNG);
  });

  test('between Apple Mail’s texts', async () => {
    const mail = await read([
      MIXED,
      [[PLAIN, 'A\n\n'], picture('Content-Disposition: inline'), [PLAIN, '\n\nB']],
    ]);
    expect(pictured(mail)).toBe('<p>A</p><p>{1}</p><p>B</p>');
  });
});

test('a picture or a path from elsewhere is named, and never taken for the desk’s own', async () => {
  const mail = await read([
    HTML,
    '<img src="/files/1"><img src="https://h/x" alt="Chart"><img src="https://h/t" width=1><a href="/admin">Go</a>',
  ]);
  expect(mail.text).toBe('[Picture not shown][Picture not shown: Chart]Go </admin>');
  expect(mail.html).not.toMatch(/<img|href="\//);
});

test('what only one version of the text says is kept', async () => {
  const both = (text, html) =>
    read([
      VERSIONS,
      [
        [PLAIN, text],
        [HTML, html],
      ],
    ]);
  expect((await both('Serial QX1', '<b>Broken screen</b>')).text).toMatch(
    /^Broken screen\n\n\[.*\]\nSerial QX1$/,
  );
  expect((await both('The screen is broken\nQX1', '<b>The screen</b> is broken')).quoted).toContain(
    'QX1',
  );
  const history = 'On 3 March 2031 10:00, Ann wrote:';
  expect(
    (await both(`Hello\n\n${history}\n> Hello`, `<p>Bye<p>${history}<blockquote>Hello`)).text,
  ).toMatch(/^Bye\n.*Hello$/s);
  expect(await both('The screen is broken', '<p>&nbsp;</p>')).toMatchObject({
    text: 'The screen is broken',
    html: null,
  });
});

test.each([
  ['a boundary that never comes', 'Content-Type: multipart/mixed; boundary=x\n\nIt broke'],
  ['no blank line', 'Content-Type: multipart/mixed; boundary=x\n\n--x\nIt broke\n\n--x--\n'],
  [
    'a boundary where none belongs',
    'Content-Type: text/plain; boundary=x\n\nIt broke\n--x\n\n\n--x--\n',
  ],
  ['a type that is none', 'Content-Type: text\n\nIt broke'],
])('text is found under %s', async (_, rest) => {
  expect((await readMail(Buffer.from(`From: a@example.com\n${rest}`))).text).toBe('It broke');
});

describe('formatted history', () => {
  const HEAD =
    '<b>From:</b> IT &lt;it@example.com&gt;<br><b>Sent:</b> 3 March 2031 10:00<br><b>To:</b> Emma<br><b>Subject:</b> Help';
  const WROTE = 'On 3 March 2031, at 10:00, IT &lt;it@example.com&gt; wrote:';
  const NEW = '<div><b>New</b></div>';

  test.each([
    [
      'Outlook',
      `${NEW}<div style="border-top:solid"><p class=MsoNormal>${HEAD}</p></div><p class=MsoNormal>Old</p>`,
    ],
    [
      'Outlook on the web',
      `${NEW}<hr><div id=divRplyFwdMsg>${HEAD}</div><table><tr><td>Old<td>x<tr><td>y</table>`,
    ],
    [
      'Gmail',
      `${NEW}<br><div class=gmail_quote><div>${WROTE}<br></div><blockquote class=gmail_quote>Old</blockquote></div>`,
    ],
    [
      'Apple Mail',
      `${NEW}<br><blockquote type=cite><div>${WROTE}</div><br><div>Old</div></blockquote>`,
    ],
    [
      'an iPhone',
      `${NEW}<blockquote type=cite>${WROTE}<br><br></blockquote><blockquote type=cite>Old</blockquote>`,
    ],
    [
      'Thunderbird',
      `<div class=moz-cite-prefix>${WROTE}<br></div><blockquote type=cite>Old</blockquote>${NEW}`,
    ],
    ['stationery', `<table><tr><td>&nbsp;<td>${NEW}<p>${HEAD}</p>Old<tr><td>x<td>y</table>`],
  ])('of %s is folded', async (_, html) => {
    const mail = await readMail(mailOf([HTML, html], 'Re: Help'));
    expect([mail.html, mail.quoted]).toEqual([
      '<p><strong>New</strong></p>',
      expect.stringContaining('Old'),
    ]);
  });

  test.each([
    ['Fwd: Help', `${NEW}<p>${HEAD}</p>Old`],
    [
      'Re: Help',
      `${NEW}<div>Begin forwarded message:</div><blockquote type=cite>${HEAD}<p>Old</blockquote>`,
    ],
    ['Help', `${NEW}<blockquote>Old error 5</blockquote>`],
  ])('under “%s” is content', async (subject, html) => {
    expect(await readMail(mailOf([HTML, html], subject))).toMatchObject({
      quoted: '',
      html: expect.stringContaining('Old'),
    });
  });
});

test('the sender of a forward is found in a table of headers', async () => {
  const table =
    '<table><tr><th>Date:<td>3 March 2031<tr><th>From:<td>Ann Lee <a href="mailto:ann@example.com">&lt;ann@example.com&gt;</a></table>';
  const { text } = await readMail(mailOf([HTML, `${table}Help`], 'Fwd: Help'));
  expect(forwardedSender(text)).toEqual({ name: 'Ann Lee', address: 'ann@example.com' });
});

describe('winmail.dat', () => {
  test('gives its text, pictures and files', async () => {
    const files = [
      { filename: 'a.png', content: PNG, cid: 'a@b' },
      { filename: 'größe.txt', content: 'x' },
    ];
    const mail = await read({
      text: 'See this',
      attachments: [winmail({ html: '<i>See this</i><img src="cid:a@b">', files })],
    });
    expect([pictured(mail), filesOf(mail)]).toEqual([
      '<p><em>See this</em>{1}</p>',
      ['a.png placed', 'größe.txt attached'],
    ]);
  });

  test.each([
    [
      String.raw`{\rtf1\ansi\ansicpg1252\fromhtml1 {\*\htmltag64 <p>}{\*\htmltag84 <b>}Gr\'fcn{\*\htmltag92 </b>}}`,
      '<p><strong>Grün</strong></p>',
    ],
    [
      String.raw`{\rtf1{\fonttbl{\f1\fcharset204 Arial;}}{\*\generator X;}\b A\b0 {\f1\'e4\'e0}\u8364? <\par B}`,
      '<p><strong>A</strong>да€ &lt;<br />B</p>',
    ],
    [
      String.raw`{\rtf1\trowd\intbl A\cell\cell\row\intbl\cell B\cell\row\pard C}`,
      '<table><tbody><tr><td>A</td><td></td></tr><tr><td></td><td>B</td></tr></tbody></table><p>C</p>',
    ],
    [
      String.raw`{\rtf1{\field{\*\fldinst HYPERLINK "https://h/"}{\fldrslt A}}B}`,
      '<p><a href="https://h/" rel="noopener noreferrer nofollow">A</a>B</p>',
    ],
    [
      String.raw`{\rtf1 A{\*\shppict{\pict\pngblip ${PNG.toString('hex')}}}{\nonshppict{\pict\wmetafile8 00}}}`,
      '<p>A{1}</p>',
    ],
  ])('has rich text: %#', async (rtf, html) => {
    expect(pictured(await read({ attachments: [winmail({ rtf })] }))).toBe(html);
  });

  test('that is cut short gives what it can, and stays attached', async () => {
    const packed = winmail({ html: 'Hello', files: [{ filename: 'a.png', content: PNG }] });
    const mail = await read({
      attachments: [{ ...packed, content: packed.content.subarray(0, -200) }],
    });
    expect([mail.text, filesOf(mail)]).toEqual([
      expect.stringMatching(/^Hello\n\n.*could not be unpacked/),
      ['winmail.dat attached'],
    ]);
  });
});

describe('signed mail', () => {
  const inner = [
    MIXED,
    [[HTML, '<b>Hello</b>'], picture('Content-Disposition: attachment; filename=a.png')],
  ];

  test('is taken out of its signature', async () => {
    expect(await readMail(sampleMail('smime-opaque'))).toMatchObject({
      text: 'The card reader at gate 2 is dead.',
      files: [],
    });
    const mail = await read([
      'Content-Type: application/pkcs7-mime',
      smime(Buffer.from(entity(inner))),
    ]);
    expect([mail.html, filesOf(mail)]).toEqual([
      '<p><strong>Hello</strong></p>',
      ['a.png attached'],
    ]);
  });

  test('is read beside its signature', async () => {
    const mail = await read([
      'Content-Type: multipart/signed',
      [inner, ['Content-Type: application/pkcs7-signature; name=smime.p7s', 'x']],
    ]);
    expect([mail.text, filesOf(mail)]).toEqual(['Hello', ['a.png attached', 'smime.p7s attached']]);
  });
});

test.each([
  [
    'S/MIME',
    ['Content-Type: application/pkcs7-mime; name=smime.p7m', smime(PNG, { encrypted: true })],
  ],
  [
    'PGP/MIME',
    [
      'Content-Type: multipart/encrypted',
      [['Content-Type: application/pgp-encrypted', 'Version: 1']],
    ],
  ],
  ['PGP', [PLAIN, '-----BEGIN PGP MESSAGE-----\n\nhQEMA']],
  [
    'Microsoft',
    [
      MIXED,
      [
        [PLAIN, 'Protected'],
        ['Content-Type: application/octet-stream; name=message_v4.rpmsg', 'x'],
      ],
    ],
  ],
])('mail that is encrypted by %s says so', async (_, part) => {
  const { text } = await read(part);
  expect(text.match(/\[This mail.{12}/g)).toEqual(['[This mail is encrypte']);
});

test.each([
  [
    [
      'DTSTART;TZID=W. Europe Standard Time:20310701T100000',
      'DURATION:PT1H',
      'LOCATION:Room 4\\, east',
    ],
    /When: Tue, 1 Jul 2031, 08:00\W+09:00 UTC\nWhere: Room 4, east$/,
  ],
  [
    ['DTSTART;TZID=America/New_York:20310102T100000', 'RRULE:FREQ=DAILY'],
    /15:00 UTC, and then repeatedly$/,
  ],
  [['DTSTART;TZID=Nowhere:20310102T100000'], /2 Jan 2031, 10:00$/],
  [
    ['DTSTART;VALUE=DATE:20310102', 'DTEND;VALUE=DATE:20310103', 'STATUS:CANCELLED'],
    /Cancelled: Laptop swap\nWhen: Thu, 2 Jan 2031$/,
  ],
])('an invitation with %j says when', async (lines, said) => {
  const mail = await read([
    VERSIONS,
    [
      [PLAIN, 'Come'],
      ['Content-Type: text/calendar', invitation(...lines)],
    ],
  ]);
  expect([mail.text, filesOf(mail)]).toEqual([
    expect.stringMatching(said),
    ['invitation.ics attached'],
  ]);
});

test('a message has one key, whatever servers do to its encoding', async () => {
  const head = 'From: a@example.com\nSubject: x\n';
  const keyOf = async (rest) => (await readMail(Buffer.from(head + rest))).key;
  const key = await keyOf('\nOne\ntwo\n');
  expect(await keyOf('Received: by x\nContent-Transfer-Encoding: base64\n\nT25lDQp0d28=')).toBe(
    key,
  );
  expect(await keyOf('\nOne\nthree\n')).not.toBe(key);
});
