import { beforeEach, describe, expect, test } from 'vitest';
import { receive } from '../../../src/channels/inbound/receiving.ts';
import { HOUR } from '../../../src/platform/util/time.ts';
import { mailTo, numberOf, readers, useDesk } from '../../support/desk.ts';
import { answer, compose } from '../../support/mail.ts';
import { quarters } from '../../support/pictures.ts';
import { run } from '../../support/program.ts';

const desk = useDesk({
  env: { SESSION_HOURS: '100', MAIL_DOMAINS: 'example.com', MAIL_FROM: 'Desk <it@example.com>' },
});
beforeEach(async () => {
  await desk.mail();
  desk.advance(HOUR);
});

const EMMA = 'emma@example.com';
const take = async (raw) => receive(desk.services, await raw);
const send = (mail) => take(compose({ from: EMMA, ...mail }));
const messages = async (visitor, id) =>
  (await visitor.get(`/tickets/${id}`)).all('.message > .text');

async function conversation(mail = {}) {
  const { ticketId } = await send({ text: 'It broke', ...mail });
  const mails = await desk.mail();
  return {
    ticketId,
    path: `/tickets/${ticketId}`,
    toEmma: mailTo(mails, 'emma')[0],
    toTom: mailTo(mails, 'tom')[0],
  };
}

test('a mail becomes a ticket, with its pictures, files and Cc, and nothing remote', async () => {
  const { ticketId } = await send({
    from: '"Ørsted, Nils" <nils@example.com>',
    cc: ['eric@example.com', 'it@example.com', 'x@elsewhere.example'],
    subject: 'Skærm 😀',
    html: '<p>See <b>this</b></p><img src="cid:shot"><img src="http://127.0.0.1:1/track.gif"><script>x()</script>',
    attachments: [
      { filename: 'shot.png', cid: 'shot', content: await quarters().png().toBuffer() },
      { filename: 'größe 日本.exe', content: 'MZ' },
      { filename: 'winmail.dat', contentType: 'application/ms-tnef', content: 'packed' },
    ],
  });
  const page = await desk.eric.get(`/tickets/${ticketId}`);
  expect(page.all('h1, .byline strong, .chips li')).toEqual([
    'Skærm 😀',
    'Nils Ørsted',
    'Eric Dahl',
  ]);
  expect(page.all('.message > .text')[0]).toMatch(
    /^See this\[Picture not shown\]\[This mail has a winmail.dat/,
  );
  expect([page.$('.prose img').length, page.all('.files li > a')]).toEqual([
    1,
    ['größe 日本.exe.blocked', 'winmail.dat'],
  ]);
  expect(page.html).not.toContain('track.gif');
  expect(readers(await desk.mail())).toEqual(['nils', 'tina', 'tom']);
});

describe('exactly once', () => {
  test('a message that comes again, even at the same moment, is taken once', async () => {
    const raw = await compose({ from: EMMA, text: 'Once' });
    const outcomes = await Promise.all([
      take(raw),
      take(raw),
      take(Buffer.concat([Buffer.from('Received: by relay\r\n'), raw])),
    ]);
    expect(outcomes.map(({ outcome }) => outcome).sort()).toEqual([
      'created',
      'duplicate',
      'duplicate',
    ]);
  });

  test('two messages with one Message-ID are both kept', async () => {
    const same = { messageId: '<same@example.com>', date: new Date(0) };
    expect([
      (await send({ ...same, text: 'One' })).outcome,
      (await send({ ...same, text: 'Two' })).outcome,
    ]).toEqual(['created', 'created']);
  });

  test('a failure midway leaves no ticket, so the next attempt makes it', async () => {
    const raw = await compose({ from: EMMA, subject: 'Midway', text: 'x' });
    desk.watch.before = (name) =>
      name === 'inbound_add' && Promise.reject(new Error('Connection lost'));
    await expect(take(raw)).rejects.toThrow('Connection lost');
    desk.watch.before = undefined;
    await take(raw);
    expect(await desk.storage.query(`SELECT id FROM ticket WHERE subject = 'Midway'`)).toHaveLength(
      1,
    );
  });

  test('the pipe prints its outcome, and asks for a retry when it can’t store', async () => {
    const input = await compose({ from: EMMA, text: 'Piped' });
    const { stdout } = await run(['mail', 'receive', '--queue', 'Facilities'], desk.env, { input });
    expect(JSON.parse(stdout)).toEqual({
      file: '-',
      outcome: 'created',
      ticketId: expect.any(Number),
    });
    expect(await messages(desk.oscar, JSON.parse(stdout).ticketId)).toEqual(['Piped']);
    expect((await run(['mail', 'receive'], { ...desk.env, PORT: 'bad' }, { input })).code).toBe(75);
  });
});

describe('threading', () => {
  test('answers land by References, by the subject, and by the requester’s own first mail', async () => {
    const { ticketId, path, toEmma } = await conversation({
      messageId: '<first@example.com>',
      headers: { 'Thread-Index': 'AQHXAAAAAAAAAAAAAAAAAAAAAAAAAQ==' },
    });
    expect([toEmma.inReplyTo, toEmma.headers.get('thread-index').slice(0, 28)]).toEqual([
      '<first@example.com>',
      'AQHXAAAAAAAAAAAAAAAAAAAAAAAA',
    ]);
    await take(answer(toEmma, EMMA, 'One', { subject: 'Changed' }));
    await take(answer(toEmma, EMMA, 'Two', { inReplyTo: '', references: '' }));
    await desk.tom.submit(path, 'Send and resolve');
    await send({ text: 'Three', inReplyTo: '<first@example.com>' });

    const page = await desk.tom.get(path);
    expect([await messages(desk.tom, ticketId), page.value('statusId')]).toEqual([
      ['It broke', 'One', 'Two', 'Three'],
      'In progress',
    ]);
    expect(page.all('.quoted')[0]).toContain(`Subject: [#${ticketId}] Help`);
  });

  test('an answer to a merged ticket lands in the new one', async () => {
    const { path, toEmma } = await conversation();
    const target = numberOf(await desk.file(desk.eric, 'Main'));
    await (await desk.tom.submit(path, 'Merge into it', { other: target })).press('Merge');
    expect(await take(answer(toEmma, EMMA, 'Still there?'))).toEqual({
      outcome: 'appended',
      ticketId: target,
    });
  });

  test('a number, a guessed token or a borrowed Message-ID opens nothing', async () => {
    const { ticketId } = await conversation({ messageId: '<known@example.com>' });
    for (const mail of [
      { subject: `Re: [#${ticketId}] Help` },
      { subject: `[#${ticketId}-2r0123456789] Help` },
      { references: '<known@example.com>' },
    ]) {
      expect(
        (
          await send({
            from: 'eric@example.com',
            text: 'Let me in',
            cc: 'oscar@example.com',
            ...mail,
          })
        ).outcome,
      ).toBe('created');
    }
    expect([
      (await desk.eric.get(`/tickets/${ticketId}`)).status,
      await messages(desk.tom, ticketId),
    ]).toEqual([404, ['It broke']]);
  });

  test('a technician’s answer is a reply only with their own token', async () => {
    const { ticketId, toEmma, toTom } = await conversation();
    await take(answer(toEmma, 'tom@example.com', 'Forged'));
    await take(answer(toTom, 'tom@example.com', 'Genuine'));
    expect(await messages(desk.emma, ticketId)).toEqual(['It broke', 'Genuine']);
    expect((await messages(desk.tina, ticketId))[1]).toMatch(
      /not known to be from someone on this ticket. Forged$/,
    );
    expect((await desk.emma.get(`/tickets/${ticketId}`)).all('.quoted')).toEqual([]);
  });

  test('an answer to a note stays internal, with its files and its Cc', async () => {
    const { ticketId, path } = await conversation();
    await desk.tina.submit(path, 'Add note', { kind: 'note', body: '@tom is she right?' });
    const [note] = await desk.mail();
    await take(
      answer(note, 'tom@example.com', 'No', {
        cc: 'eric@example.com',
        inReplyTo: '',
        references: '',
        attachments: [{ filename: 'log.txt', content: 'x' }],
      }),
    );
    await take(answer(note, EMMA, 'I was passed this'));
    expect(await messages(desk.emma, ticketId)).toEqual(['It broke']);
    expect((await desk.tom.get(path)).all('.note .byline strong, .chips li')).toEqual([
      'Tina Nair',
      'Tom Okafor',
      'The desk',
    ]);
    expect(mailTo(await desk.mail(), 'emma')).toEqual([]);
  });

  test('a technician’s forward can be filed in its writer’s name', async () => {
    const original = await compose({ from: 'Eric <eric@example.com>', text: 'My chair' });
    const inline =
      'See below\n\nFrom: Eric Dahl <eric@example.com>\nSent: 3 March 2031 10:00\nTo: Tom\nSubject: Chair\n\nMy chair';
    for (const mail of [
      { text: inline },
      {
        attachments: [
          {
            filename: 'a.eml',
            contentType: 'message/rfc822',
            contentDisposition: 'attachment',
            content: original,
          },
        ],
      },
    ]) {
      const { ticketId } = await send({ from: 'tom@example.com', subject: 'FW: Chair', ...mail });
      expect((await desk.eric.get(`/tickets/${ticketId}`)).status).toBe(404);
      await desk.tom.submit(`/tickets/${ticketId}`, 'File it in their name');
      expect((await messages(desk.eric, ticketId))[0]).toContain('My chair');
    }
  });
});

describe('no loops', () => {
  test('an out-of-office reply, or our own mail, opens nothing and gets no answer', async () => {
    const { ticketId, toEmma } = await conversation();
    const outcomes = [
      await take(
        answer(toEmma, EMMA, 'Away', { subject: `Automatische Antwort: ${toEmma.subject}` }),
      ),
      await take(toEmma.raw),
    ];
    expect([
      ...outcomes.map(({ outcome }) => outcome),
      await messages(desk.tom, ticketId),
      await desk.mail(),
    ]).toEqual(['auto-reply', 'auto-reply', ['It broke'], []]);
    expect((await send({ subject: 'Out of office does not work', text: 'Help' })).outcome).toBe(
      'created',
    );
  });

  test('a bounce is noted on its ticket', async () => {
    const { ticketId, path, toEmma } = await conversation();
    const text = `Final-Recipient: rfc822; ${EMMA}\nDiagnostic-Code: smtp; 552 Mailbox full\n\nMessage-ID: ${toEmma.messageId}`;
    expect(await send({ from: 'MAILER-DAEMON@mx.example', subject: 'Undelivered', text })).toEqual({
      outcome: 'bounce',
      ticketId,
    });
    expect((await desk.tom.get(path)).text).toContain(
      `mail to ${EMMA} was not delivered. 552 Mailbox full`,
    );
    expect(await desk.mail()).toEqual([]);
  });

  test('receipts to one sender are capped', async () => {
    for (let count = 0; count < 12; count++)
      await send({ from: 'robot@example.com', text: `Alarm ${count}` });
    expect(mailTo(await desk.mail(), 'robot')).toHaveLength(10);
  });
});

test('what can’t be taken is held with its reason and original, to release or discard', async () => {
  const outside = await compose({ from: 'sam@vendor.example', subject: 'Quote', text: 'Attached' });
  expect([
    (await take(Buffer.from('\xff not mail'))).outcome,
    (await take(outside)).outcome,
    await desk.mail(),
  ]).toEqual(['held', 'held', []]);
  const page = await desk.maria.get('/admin/held-mail');
  expect(page.all('.rows small').map((text) => text.split(' · ')[2])).toEqual([
    'The sender is outside MAIL_DOMAINS',
    'It can’t be read: It is not a mail message',
  ]);
  expect((await page.follow('Original')).bytes).toEqual(outside);

  const released = await page.press('Release');
  expect(await messages(desk.tom, /\d+/.exec(released.notice)[0])).toEqual(['Attached']);
  expect([
    (await released.press('Yes, discard')).all('.rows li'),
    (await take(outside)).outcome,
  ]).toEqual([[], 'duplicate']);
});

test('managers edit and preview the wording', async () => {
  const fields = { filed: 'Hello {firstName} <3', footer: 'Call 4000' };
  expect(
    (await desk.maria.submit('/admin/wording', 'Preview Ticket received', fields)).html,
  ).toContain('Hello Alex &lt;3');
  expect((await desk.maria.submit('/admin/wording', 'Save', { filed: '{nope}' })).errors).toEqual([
    'There is no placeholder {nope}',
  ]);
  await desk.maria.submit('/admin/wording', 'Save', fields);
  await desk.file(desk.emma, 'Worded');
  expect(mailTo(await desk.mail(), 'emma')[0].text).toMatch(/^Hello Emma <3[^]*Call 4000/);
});
