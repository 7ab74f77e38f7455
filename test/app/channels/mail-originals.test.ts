/** Each mail is kept as it came, and whatever removes something from its ticket reaches it. */
import { expect, test } from 'vitest';
import { readMail } from '../../../src/channels/inbound/reading.ts';
import { DAY, HOUR } from '../../../src/platform/util/time.ts';
import { apiOf } from '../../support/api.ts';
import { startDesk, useDesk } from '../../support/desk.ts';
import { invitation, mailOf, msgFile, smime, winmail } from '../../support/mail-formats.ts';
import { answer, compose, postOffice } from '../../support/mail.ts';
import { quarters, storedFiles } from '../../support/pictures.ts';
import { traces } from '../../support/traces.ts';

const desk = useDesk();
const { take, send, conversation } = postOffice(desk);
const EMMA = 'emma@example.com';
const SECRET = 'zx7hünter';
// The store drops a picture's metadata, so its bytes are no longer those of the mail.
const PNG = await quarters(400, 300)
  .withExif({ IFD0: { Artist: 'Emma' } })
  .png()
  .toBuffer();
const SHOT = { filename: 'shot.png', cid: 'shot@x', content: PNG };

const linksTo = async (ticketId, own = desk) =>
  (await own.tom.get(`/tickets/${ticketId}`))
    .$('a:contains("Original")')
    .toArray()
    .map(({ attribs }) => attribs.href);
const originalsOf = async (ticketId) =>
  Promise.all(
    (await linksTo(ticketId)).map(
      async (path) => (await desk.tom.get(path.replace('/view', ''))).bytes,
    ),
  );
const redact = (ticketId, secret = SECRET) =>
  desk.tom.submit(`/tickets/${ticketId}/strike`, 'Redact it for good', { secret });

async function blackOut(visitor, view) {
  const editor = await (await visitor.get(view)).follow('Edit the picture');
  const area = { tool: 'blackout', x: 0, y: 0, toX: 100, toY: 50 };
  await (await editor.press('Apply', area)).press('Save picture');
}

test('only those who work the ticket can open it, and it is mailed to nobody', async () => {
  const raw = await compose({ from: EMMA, cc: 'eric@example.com', text: 'It broke' });
  const { ticketId } = await take(raw);
  const [link] = await linksTo(ticketId);
  expect([await originalsOf(ticketId), (await desk.tom.get(link)).text]).toEqual([
    [raw],
    expect.stringContaining('It broke'),
  ]);
  for (const who of ['emma', 'eric', 'oscar']) {
    for (const path of [link, link.replace('/view', '')])
      expect((await desk[who].get(path)).status).toBe(404);
    expect((await desk[who].get(`/tickets/${ticketId}`)).html).not.toContain(link);
  }
  const seen = async (who) => (await (await apiOf(desk, who))(`GET /tickets/${ticketId}`)).body;
  expect(await seen('emma')).toMatchObject({ descriptionOriginalId: null, attachments: [] });
  expect(await seen('tom')).toMatchObject({
    descriptionOriginalId: expect.any(Number),
    attachments: [],
  });
  expect((await desk.mail()).flatMap(({ attachments }) => attachments)).toEqual([]);
});

const HTML = `<p title="${SECRET}">Kept zx7<b>hünter</b></p><img src="cid:shot@x">`;
const inSignature = async (mail) =>
  mailOf(['Content-Type: application/pkcs7-mime', smime(await compose(mail))]);
const CONTAINERS = [
  ['formatted mail', () => compose({ from: EMMA, html: HTML, attachments: [SHOT] })],
  [
    'a picture’s data',
    () =>
      mailOf([
        'Content-Type: text/html',
        HTML.replace('cid:shot@x', `data:image/png;base64,${PNG.toString('base64')}`),
      ]),
  ],
  [
    'winmail.dat',
    () => compose({ from: EMMA, attachments: [winmail({ html: HTML, files: [SHOT] })] }),
  ],
  ['signed mail', () => inSignature({ html: HTML, attachments: [SHOT] })],
  [
    'a forward',
    async () =>
      compose({
        from: EMMA,
        subject: 'Fwd: Help',
        attachments: [
          { filename: 'a.eml', content: await compose({ html: HTML, attachments: [SHOT] }) },
        ],
      }),
  ],
];

test.each(CONTAINERS)('redacting reaches into %s, and leaves the rest', async (_, make) => {
  const { ticketId } = await take(make());
  await redact(ticketId);
  const [raw] = await originalsOf(ticketId);
  const { text, files } = await readMail(raw);
  expect([text, files.map(({ content }) => content)]).toEqual([
    expect.stringContaining('Kept ███'),
    expect.arrayContaining([PNG]),
  ]);
  expect(await traces(desk, /zx7/)).toEqual([]);
});

test.each(CONTAINERS)('deleting a picture takes it out of %s', async (_, make) => {
  const { ticketId } = await take(make());
  const view = (await desk.tom.get(`/tickets/${ticketId}`)).$('.prose a:has(img)').attr('href');
  expect((await desk.tom.post(view.replace('view', 'removal'))).text).toContain(
    '[Picture deleted]',
  );
  const { text, files } = await readMail((await originalsOf(ticketId))[0]);
  expect([text, files.some(({ content }) => content.equals(PNG))]).toEqual([
    expect.stringContaining('Kept'),
    false,
  ]);
});

test('a picture that is blacked out leaves the original, and does not come back in a quote', async () => {
  // The desk sends one person only so many receipts in an hour.
  await desk.mail();
  desk.advance(2 * HOUR);
  const { path, ticketId, to } = await conversation({
    text: undefined,
    html: HTML.replace(/zx7/g, ''),
    attachments: [SHOT],
  });
  await blackOut(desk.emma, (await desk.emma.get(path)).$('.prose a:has(img)').attr('href'));
  const html = 'Thanks<blockquote><img src="cid:shot@x"></blockquote>';
  await take(answer(to('emma'), EMMA, '', { text: undefined, html, attachments: [SHOT] }));

  const mails = await Promise.all((await originalsOf(ticketId)).map((raw) => readMail(raw)));
  expect(mails.map(({ files }) => files.map(({ name }) => name))).toEqual([
    ['shot.png.txt'],
    ['shot.png.txt'],
  ]);
  expect((await desk.tom.get(path)).all('.in-quote')).toEqual([]);
});

test('nor does one that was uploaded, and that the desk had mailed', async () => {
  const path = await desk.file(desk.eric, 'Look');
  await desk.tom.submit(path, 'Send reply', { body: 'Here', upload: new File([PNG], 'shot.png') });
  const sent = (await desk.mail()).findLast(({ attachments }) => attachments.length > 0);
  await blackOut(desk.tom, (await desk.tom.get(path)).$('.files a').attr('href'));
  const html = 'Thanks<blockquote><img src="cid:shot@x"></blockquote>';
  const attachments = [{ ...SHOT, content: sent.attachments[0].content }];
  const { ticketId } = await take(
    answer(sent, 'eric@example.com', '', { text: undefined, html, attachments }),
  );
  const { files } = await readMail((await originalsOf(ticketId))[0]);
  expect([files.map(({ name }) => name), (await desk.tom.get(path)).all('.in-quote')]).toEqual([
    ['shot.png.txt'],
    [],
  ]);
});

test('text that is only in a header, an attached .msg or an invitation can be redacted', async () => {
  const content = msgFile({
    sender: 'Bo',
    subject: 'Saved',
    text: 'Kept qq1secret',
    file: { filename: 'a.txt', content: 'abc' },
  });
  const calendar = invitation('DTSTART:20310107T100000Z', 'DESCRIPTION:Code qq3se', ' cret');
  const attachments = [
    { filename: 'saved.msg', content },
    { filename: 'a.ics', content: calendar },
  ];
  const { ticketId } = await send({ headers: { 'X-Note': 'qq2secret' }, attachments });
  for (const secret of ['qq1secret', 'qq2secret', 'qq3secret'])
    expect((await redact(ticketId, secret)).errors).toEqual([]);
  expect(await traces(desk, /q\0?q\0?\d\0?s\0?e/)).toEqual([]);
  const { body } = await (await apiOf(desk, 'tom'))(`GET /tickets/${ticketId}`);
  const previews = await Promise.all(
    body.attachments.map(({ id }) => desk.tom.get(`/files/${id}/view`)),
  );
  expect(previews.map(({ text }) => text)).toEqual([
    expect.stringMatching(/saved\.eml.*Kept ███.*a\.txt/),
    expect.stringContaining('Code ███'),
  ]);
});

test('it follows its message through a merge, and goes with its sender and with its ticket', async () => {
  const own = await startDesk();
  const office = postOffice(own);
  const { to } = await office.conversation({
    from: 'eric@example.com',
    cc: EMMA,
    headers: { 'X-Via': 'erichost' },
  });
  await own.tom.post('/tickets/1/messages', { body: 'Which one?' });
  const asked = (await own.mail()).find(({ recipients }) => recipients.includes(EMMA));
  await office.take(answer(asked, EMMA, 'Mine too', { headers: { 'X-Via': 'emmahost' } }));
  await office.take(answer(to('eric'), 'eric@example.com', 'Ask Emma Clarke'));
  await own.file(own.eric, 'Again');
  await (await own.tom.submit('/tickets/1', 'Merge into it', { other: 2 })).press('Merge');
  expect(await linksTo(2, own)).toHaveLength(3);

  await own.maria.submit(`/admin/people/${own.ids.emma}`, 'Save', { active: [] });
  await own.maria.submit('/admin/privacy', 'Anonymise them', { login: 'emma', sure: 'on' });
  expect([await traces(own, /emmahost|emma@|Clarke/), await traces(own, /erichost/)]).toEqual([
    [],
    ['files'],
  ]);

  await own.eric.post('/tickets/2/closure');
  await own.maria.post('/admin/privacy/retention', { days: '30' });
  own.advance(40 * DAY);
  await own.mail();
  expect(storedFiles(own)).toEqual([]);
});
