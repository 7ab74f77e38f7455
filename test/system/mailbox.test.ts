import { closeSync, fchmodSync, openSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { HOUR, MINUTE } from '../../src/platform/util/time.ts';
import { mailTo, startDesk } from '../support/desk.ts';
import { MAILBOX, startDovecot } from '../support/dovecot.ts';
import { answer, compose } from '../support/mail.ts';
import { startProvider } from '../support/oauth.ts';
import { quarters } from '../support/pictures.ts';
import { run } from '../support/program.ts';

const EMMA = 'emma@example.com';
const add = (desk, { port }, fields) =>
  desk.maria.submit('/admin/mailboxes/new', 'Save', {
    ...MAILBOX,
    port,
    queueId: 'IT support',
    ...fields,
  });
const readNow = (desk) => desk.maria.submit('/admin/mailboxes', 'Read now');
const tickets = async (desk) => (await desk.storage.query('SELECT id FROM ticket')).length;

test('a whole conversation by mail, through an outage', async () => {
  const [desk, dovecot] = [await startDesk(), await startDovecot()];
  await add(desk, dovecot);
  async function post(raw) {
    if (raw) await dovecot.deliver(raw);
    desk.advance(MINUTE);
    return desk.mail();
  }

  const filed = await post(compose({ from: EMMA, subject: 'No sound', text: 'Teams is silent' }));
  expect(mailTo(filed, 'emma')[0].replyTo.text).toBe('it@example.com');
  const [question] = await post(answer(mailTo(filed, 'tom')[0], 'tom@example.com', 'Is it muted?'));
  expect([question.recipients, question.text]).toEqual([
    [EMMA],
    expect.stringContaining('Is it muted?'),
  ]);

  await dovecot.deliver(answer(question, EMMA, 'It was!'));
  await dovecot.stop();
  await post();
  expect((await desk.maria.get('/admin/mailboxes')).text).toContain('Failing');
  expect((await run(['doctor'], desk.env)).stdout).toMatch(
    /FAIL +Mailboxes: it@example.com[^]*Nothing listens/,
  );
  await dovecot.start();
  await post();
  expect((await desk.tom.get('/tickets/1')).all('.message > .text')).toEqual([
    'Teams is silent',
    'Is it muted?',
    'It was!',
  ]);
  expect([await dovecot.count('INBOX'), await dovecot.count('Taken in')]).toEqual([0, 3]);
});

test('a formatted mail goes in through Dovecot, and comes back through SMTP', async () => {
  const [desk, dovecot] = [await startDesk(), await startDovecot()];
  await add(desk, dovecot);
  async function post(raw) {
    await dovecot.deliver(raw);
    desk.advance(MINUTE);
    return desk.mail();
  }
  const shot = {
    filename: 'shot.png',
    cid: 'shot@x',
    content: await quarters(400, 300).png().toBuffer(),
  };
  const table = '<table><tr><td>Name<td>Grant<td>Remove<tr><td>Kim<td><td>yes</table>';
  const html = `<p>Before</p><img src="cid:shot@x"><ol><li><b>After</b></ol>${table}`;

  const [told] = mailTo(await post(compose({ from: EMMA, html, attachments: [shot] })), 'tom');
  const [picture] = told.attachments;
  expect([told.attachments.length, picture.content]).toEqual([1, shot.content]);
  expect(told.html).toMatch(
    new RegExp(`Before.*<img src="cid:${picture.cid}".*<ol.*<strong>After.*<table.*>Kim<`, 's'),
  );
  expect(told.text).toContain(
    'Before\n\n[Picture]\n\n1. After\n\n| Name | Grant | Remove |\n| Kim |  | yes |',
  );

  // As Outlook answers: above its own headers, with the pictures of the mail that it quotes.
  const quoting = (mail, from, said, edit = (quoted) => quoted) =>
    answer(mail, from, '', {
      text: undefined,
      html: `${said}<hr><p>From: it@example.com<br>Sent: 3 March 2031 10:00<br>To: ${from}</p>${edit(mail.html)}`,
      attachments: mail.attachments.map(({ filename, content, cid }) => ({
        filename,
        content,
        cid,
      })),
    });
  const [question] = await post(quoting(told, 'tom@example.com', '<i>Which serial number?</i>'));
  expect([question.recipients, question.html, question.attachments]).toEqual([
    [EMMA],
    expect.stringContaining('<em>Which serial number?</em>'),
    [],
  ]);

  const typed = (quoted) => quoted.replace('number?', 'number? <font color=red>QX77123</font>');
  const [answered] = mailTo(await post(quoting(question, EMMA, 'See below', typed)), 'tom');
  expect(answered.text).toContain(
    'See below\n\nNew in the quoted mail\nWhich serial number? QX77123\n',
  );
  const page = await desk.tom.get('/tickets/1');
  expect([
    page.$('.message .prose img').length,
    page.all('.message .files li, .in-quote .text'),
  ]).toEqual([1, ['Which serial number? QX77123']]);
});

test('each message is taken once when the move fails and two nodes read together', async () => {
  const [desk, dovecot] = [await startDesk(), await startDovecot()];
  const other = await startDesk({ storage: desk.storage, cast: false });
  other.maria = await other.signIn('maria');
  // Maildir has no folders with a slash in their name.
  await add(desk, dovecot, { doneFolder: 'no/such' });
  await dovecot.deliver('not mail at all');
  for (let count = 0; count < 5; count++)
    await dovecot.deliver(compose({ from: EMMA, text: `Number ${count}` }));

  const [page] = await Promise.all([readNow(desk), readNow(other)]);
  expect([page.text, await tickets(desk), await dovecot.count('INBOX')]).toEqual([
    expect.stringContaining('could not be moved'),
    5,
    6,
  ]);
  await desk.maria.submit('/admin/mailboxes/1', 'Save', { doneFolder: 'Done' });
  await readNow(desk);
  expect([
    await tickets(desk),
    await dovecot.count('Done'),
    (await desk.maria.get('/admin/held-mail')).all('.rows li').length,
  ]).toEqual([5, 6, 1]);
});

test('a message that the server can’t read holds up no other, and is taken when it can', async () => {
  const [desk, dovecot] = [await startDesk(), await startDovecot()];
  await add(desk, dovecot);
  for (const text of ['First', 'Stuck', 'Last'])
    await dovecot.deliver(compose({ from: EMMA, text }));
  const stuck = readdirSync(join(dovecot.folder, 'mail'), { recursive: true })
    .filter((name) => /^(cur|new)\//.test(name))
    .map((name) => join(dovecot.folder, 'mail', name))
    .find((path) => readFileSync(path, 'utf8').includes('Stuck'));
  const inode = openSync(stuck);
  fchmodSync(inode, 0);

  for (let round = 0; round < 4; round++) await readNow(desk);
  expect([await tickets(desk), await dovecot.count('INBOX')]).toEqual([2, 1]);
  expect((await desk.maria.get('/admin/mailboxes')).text).toContain(
    '1 message could not be fetched',
  );
  expect((await desk.maria.get('/admin/held-mail')).all('.rows li')).toEqual([
    expect.stringContaining('Message 2 in it@example.com could not be fetched'),
  ]);

  fchmodSync(inode, 0o600);
  closeSync(inode);
  desk.advance(HOUR);
  await readNow(desk);
  expect([await tickets(desk), await dovecot.count('INBOX')]).toEqual([3, 0]);
});

test('a mailbox signs in with OAuth 2, also after its token has expired', async () => {
  const provider = await startProvider(MAILBOX.address);
  const [desk, dovecot] = [await startDesk(), await startDovecot(provider)];
  await (await add(desk, dovecot, provider.fields)).follow('Connect');
  for (const round of [1, 2]) {
    await dovecot.deliver(compose({ from: EMMA, text: `Round ${round}` }));
    expect([(await readNow(desk)).notice, await tickets(desk)]).toEqual([
      'The mailbox works.',
      round,
    ]);
    desk.advance(10 * MINUTE);
  }
});
