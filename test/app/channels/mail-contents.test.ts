/** What a mail brings to its ticket, and who sees it. */
import { describe, expect, onTestFinished, test } from 'vitest';
import { readingLane } from '../../../src/channels/inbound/lanes.ts';
import { apiOf } from '../../support/api.ts';
import { mailTo, startDesk, useDesk } from '../../support/desk.ts';
import { invitation, msgFile } from '../../support/mail-formats.ts';
import { answer, compose, postOffice, sampleMail } from '../../support/mail.ts';
import { quarters } from '../../support/pictures.ts';

const desk = useDesk();
const { take, send, conversation } = postOffice(desk);
const [EMMA, TOM] = ['emma@example.com', 'tom@example.com'];
const LOGO = {
  filename: 'logo.png',
  cid: 'logo@x',
  content: await quarters(80, 40).png().toBuffer(),
};
const SHOT = {
  filename: 'shot.png',
  cid: 'shot@x',
  content: await quarters(400, 300).png().toBuffer(),
};
const SIGNED = '<a href="https://acme.example/"><img src="cid:logo@x"></a>';
const HEAD = '<hr><p>From: it@example.com<br>Sent: 3 March 2031 10:00<br>To: You</p>';

const formatted = (mail, from, html, attachments) =>
  answer(mail, from, '', { text: undefined, html, attachments });
const picturesOn = (page) =>
  page
    .$('.message .prose img')
    .toArray()
    .map(({ attribs }) => attribs.src);
const ticketFor = async (login, id) =>
  (await (await apiOf(desk, login))(`GET /tickets/${id}`)).body;
const statuses = (path, ...logins) =>
  Promise.all(logins.map(async (login) => (await desk[login].get(path)).status));

describe('a signature’s logo', () => {
  async function thread() {
    const talk = await conversation({
      text: undefined,
      html: `Hello${SIGNED}`,
      attachments: [LOGO],
    });
    for (const word of ['Two', 'Three'])
      await take(formatted(talk.to('emma'), EMMA, `${word}${SIGNED}${HEAD}${SIGNED}`, [LOGO]));
    return talk;
  }

  test('is stored once, shown and mailed each time, and listed nowhere', async () => {
    const { path, ticketId } = await thread();
    const page = await desk.tom.get(path);
    expect([picturesOn(page).length, new Set(picturesOn(page)).size]).toEqual([3, 1]);
    expect([
      page.all('.files li, .in-quote'),
      (await ticketFor('tom', ticketId)).attachments,
    ]).toEqual([[], []]);
    expect(
      mailTo(await desk.mail(), 'tom')
        .at(-1)
        .attachments.map(({ filename }) => filename),
    ).toEqual(['logo.png']);
  });

  test('goes along when a message is split off, and stays too', async () => {
    const { path, ticketId } = await thread();
    const { comments } = await ticketFor('tom', ticketId);
    const split = await desk.tom.post(`${path}/split/${comments[0].id}`, { subject: 'Two' });
    const [moved, left] = [picturesOn(split), picturesOn(await desk.tom.get(path))];
    expect([moved.length, left.length, left.includes(moved[0])]).toEqual([1, 2, false]);
  });

  test('is not borrowed from a note, and outlasts the message that brought it', async () => {
    const { path, ticketId, to } = await conversation();
    await desk.tina.post(`${path}/messages`, { kind: 'note', body: '@tom look' });
    await take(formatted(mailTo(await desk.mail(), 'tom')[0], TOM, `Noted${SIGNED}`, [LOGO]));
    for (const word of ['One', 'Two']) await take(formatted(to('tom'), TOM, word + SIGNED, [LOGO]));
    const { comments } = await ticketFor('tom', ticketId);
    expect(comments.map(({ internal }) => internal)).toEqual([true, true, false, false]);
    await (
      await apiOf(desk, 'tom')
    )(`DELETE /comments/${comments[2].id}`);
    const [[noted], seen] = [
      picturesOn(await desk.tom.get(path)),
      picturesOn(await desk.emma.get(path)),
    ];
    expect([seen.length, await statuses(seen[0], 'emma'), await statuses(noted, 'emma')]).toEqual([
      1,
      [200],
      [404],
    ]);
  });
});

describe('an answer that is typed into the quote', () => {
  async function asked() {
    const talk = await conversation({ cc: 'eric@example.com' });
    await desk.tom.post(`${talk.path}/messages`, {
      body: 'What is the serial number?\nIs it plugged in?',
    });
    return { ...talk, question: mailTo(await desk.mail(), 'emma').at(-1) };
  }

  test('is shown, found, returned and mailed, to those who may read the quote', async () => {
    const { path, ticketId, question } = await asked();
    const text = question.text.replace('number?', 'number? QX77123').replace('in?', 'in?\nYes');
    await take(answer({ ...question, text }, EMMA, 'See below'));
    const answers = 'What is the serial number? QX77123\n> Is it plugged in?\nYes';
    expect((await desk.tom.get(path)).$('.in-quote .text').text()).toBe(answers);
    expect((await ticketFor('emma', ticketId)).comments.at(-1).quotedAnswers).toBe(answers);
    expect((await desk.tom.get('/search?q=QX77123')).html).toContain(`href="${path}`);
    const mails = await desk.mail();
    expect([mailTo(mails, 'tom')[0].text, mailTo(mails, 'tom')[0].html]).toEqual(
      Array(2).fill(expect.stringContaining('QX77123')),
    );

    const { text: told, html } = mailTo(mails, 'eric')[0];
    const erics = [
      (await desk.eric.get(path)).html,
      JSON.stringify(await ticketFor('eric', ticketId)),
      told,
      html,
    ];
    expect(erics.join()).not.toContain('QX77123');
    expect((await desk.eric.get('/search?q=QX77123')).html).not.toContain(`href="${path}`);
  });

  test('is not seen where there is none, in plain or formatted mail', async () => {
    const { path, question, to } = await asked();
    await take(answer(question, EMMA, 'Later'));
    for (const mail of [question, to('emma')])
      await take(formatted(mail, EMMA, `Later${HEAD}${mail.html}`));
    await take(formatted(to('tom'), TOM, `Fine${HEAD}${to('tom').html}`));
    const page = await desk.tom.get(path);
    expect([page.all('.quoted').length, page.all('.in-quote')]).toEqual([4, []]);
  });

  test('does not tell its sender what a note says', async () => {
    const { path, question } = await asked();
    await desk.tom.post(`${path}/messages`, { kind: 'note', body: 'She broke it herself' });
    await take(answer({ ...question, text: 'She broke it herself' }, EMMA, 'Guess'));
    expect((await desk.emma.get(path)).all('.in-quote .text')).toEqual(['She broke it herself']);
  });

  test('may be a picture', async () => {
    const { path, question } = await asked();
    await take(formatted(question, EMMA, `Below${HEAD}<img src="cid:shot@x">`, [SHOT]));
    const source = (await desk.tom.get(path)).$('.in-quote img').attr('src');
    expect(await statuses(source, 'tom', 'emma', 'eric')).toEqual([200, 200, 404]);
    expect((await desk.mail()).flatMap(({ attachments }) => attachments)).toEqual([]);
  });
});

test('no token reaches a page, from words, links or the original', async () => {
  const { path, to } = await conversation();
  const [, token, proof] = /\[#(\d+-(\w+))\]/.exec(to('emma').subject);
  const rating = '1.2.AbCdEfGhIjKlMnOpQrStUv';
  const html = `<p>[#${token.slice(0, 8)}<b>${token.slice(8)}]</b></p><img alt="#${token}">
    <a href="mailto:it@example.com?subject=%5B%23${token}%5D">Write</a> <a href="${desk.origin}/ratings?token=${rating}">Good</a>
    <a href="https://filter.example/?url=${encodeURIComponent(`${desk.origin}/ratings?token=${rating}`)}">Fair</a>`;
  await take(formatted(to('emma'), EMMA, html + HEAD + html));
  const page = await desk.tom.get(path);
  const original = await desk.tom.get(page.$('a:contains("Original")').last().attr('href'));
  for (const { html, text } of [page, original]) {
    expect(text).toContain('Write');
    expect(html + text).not.toMatch(new RegExp(`${proof}|AbCdEf`));
  }
});

test('a long quote makes no long page, and can be read in full', async () => {
  const { path, to } = await conversation();
  await take(answer({ ...to('emma'), text: 'An old line <&>\n'.repeat(30_000) }, EMMA, 'New'));
  const page = await desk.tom.get(path);
  expect(page.html.length).toBeLessThan(100_000);
  expect((await page.follow('Show all of it')).html).toMatch(
    /^From: [^]{190000,}The rest is in the original mail.\]$/,
  );
});

test('an attached mail is previewed with its pictures and files, for those who can see it', async () => {
  const files = [SHOT, { filename: 'run.exe', content: 'MZ' }];
  const eml = await compose({
    from: 'Bo <bo@x.example>',
    subject: 'Offer',
    html: '<b>Hi</b><script>x()</script><img src="cid:shot@x">',
    attachments: files,
  });
  const msg = msgFile({
    sender: 'Bo Ek',
    subject: 'Prüfung',
    text: 'Saved',
    file: { filename: 'a.txt', content: 'abc' },
  });
  const attachments = Object.entries({
    'a.eml': eml,
    'b.MSG': msg,
    'c.msg': msg.subarray(0, 600),
  }).map(([filename, content]) => ({ filename, content, contentDisposition: 'attachment' }));
  const { attachments: stored } = await ticketFor('emma', (await send({ attachments })).ticketId);
  const [first, second, third] = await Promise.all(
    stored.map(({ id }) => desk.emma.get(`/files/${id}/view`)),
  );

  expect([first.all('.opened-mail h2, .opened-mail strong'), first.html.includes('x()')]).toEqual([
    ['Offer', 'Hi'],
    false,
  ]);
  const source = first.$('.opened-mail img').attr('src');
  expect([(await desk.emma.get(source)).bytes, await statuses(source, 'eric')]).toEqual([
    SHOT.content,
    [404],
  ]);
  expect((await first.follow('run.exe')).headers.get('content-disposition')).toContain(
    'run.exe.blocked',
  );
  expect([second.text, (await second.follow('a.txt')).html]).toEqual([
    expect.stringMatching(/Prüfung.*Bo Ek.*Saved/),
    'abc',
  ]);
  expect(third.text).toContain('can’t be shown here');
});

test('an invitation is shown in its reader’s zone', async () => {
  await desk.tina.submit('/profile', 'Save', { timeZone: 'Asia/Tokyo' });
  const content = invitation(
    'DTSTART:20310107T100000Z',
    'DTEND:20310107T110000Z',
    'LOCATION:Room 4',
  );
  const { ticketId } = await send({ icalEvent: { method: 'REQUEST', content } });
  const page = await desk.tina.get(`/tickets/${ticketId}`);
  expect(page.all('.message > .text')[0]).toMatch(
    /^It broke Invitation: Laptop swap When: .* 10:00\W+11:00 GMT Where: Room 4$/,
  );
  expect(page.all('.files li')).toHaveLength(1);
  expect((await page.follow('Starts 7 Jan 2031, 19:00 GMT+9')).text).toMatch(
    /19:00\W+20:00 GMT\+9.*Room 4/,
  );
});

test('mail that is not read in time is held under its sender’s name, and can be released', async () => {
  const own = await startDesk();
  const office = postOffice(own);
  const { path, to } = await office.conversation();
  const { deadline } = readingLane.limits;
  onTestFinished(() => void (readingLane.limits.deadline = deadline));
  readingLane.limits.deadline = 1;
  const slow = '<p>x'.repeat(200_000);
  expect((await office.take(formatted(to('emma'), EMMA, slow))).outcome).toBe('held');
  await office.send({ subject: 'Slow', html: slow });
  expect((await own.maria.get('/admin/held-mail')).all('.rows li')).toEqual(
    Array(2).fill(expect.stringMatching(/emma@example.com.*could not be read within/)),
  );

  for (let count = 0; count < 2; count++) await own.maria.submit('/admin/held-mail', 'Release');
  expect((await own.emma.get('/tickets/2')).all('.files li')).toEqual([
    expect.stringContaining('original.eml'),
  ]);
  const answered = await own.maria.get(path);
  expect([answered.all('.files li'), answered.all('a:contains("Original")').length]).toEqual([
    [],
    2,
  ]);
});

test.each([
  ['logos', 'efb226dc5dd863b724a4c641e5e60eb2b0e0e503d72e33abdad586a8b3094534'],
  ['table', '192388c78cbfa73b241f444d16ce68bdcf7848f15f533033a7c406576c279e28'],
])('%s is known by the key that the first release gave it', async (name, key) => {
  const raw = sampleMail(name);
  const { ticketId } = await take(raw);
  await desk.storage.query(
    `UPDATE inbound_mail SET message_key = NULL, fingerprint = '${key}' WHERE ticket_id = ${ticketId}`,
  );
  expect(await take(raw)).toEqual({ outcome: 'duplicate', ticketId });
  expect((await take(Buffer.from(String(raw).replace('Subject:', 'Subject: More')))).outcome).toBe(
    'created',
  );
});
