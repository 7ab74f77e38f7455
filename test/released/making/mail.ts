/** Mail that was sent, set aside, or never sent. */
import { compose } from '../../support/mail.ts';
import { file } from './work.ts';

/** What a reader's mail program keeps, and uses to answer. */
async function sentTo(desk, ...logins) {
  const mails = await desk.mail();
  return logins.map((login) => {
    const { messageId, references, subject, text } = mails.findLast(({ recipients }) =>
      recipients.includes(`${login}@example.com`),
    );
    return { to: `${login}@example.com`, messageId, references, subject, text };
  });
}

export async function addSentMail(desk) {
  const { emma, tom, tina } = desk;
  const request = { from: 'emma@example.com', cc: 'eric@example.com', subject: 'Scanner jams' };
  const { ticketId } = await desk.receive(await compose({ ...request, text: 'On every page' }));
  const answered = `/tickets/${ticketId}`;
  await tom.submit(answered, 'Claim this ticket');
  await desk.mail();

  await tom.submit(answered, 'Send reply', { body: 'Which tray?' });
  const [requester, follower] = await sentTo(desk, 'emma', 'eric');
  await emma.submit(answered, 'Send reply', { body: 'The upper one' });
  const [technician] = await sentTo(desk, 'tom');
  await tina.submit(answered, 'Add note', { kind: 'note', body: 'It is out of warranty' });
  const [note] = await sentTo(desk, 'tom');

  const rated = await file(emma, 'Forgot my PIN');
  await desk.mail();
  await tom.submit(rated, 'Send and resolve', { body: 'It is reset' });
  const [resolution] = await sentTo(desk, 'emma');
  const [ratingLink] = /\/ratings\?token=\S+score=4/.exec(resolution.text);
  return { answered, sent: { requester, follower, technician, note }, rated, ratingLink };
}

export async function addMailSetAside(desk) {
  const automatic = (kind) => ({ 'Auto-Submitted': kind });
  for (const mail of [
    { from: 'sam@example.org', subject: 'Invoice 77', text: 'Счёт is attached' },
    {
      from: 'eric@example.com',
      subject: 'Automatic reply: Hello',
      text: 'I am away',
      headers: automatic('auto-replied'),
    },
    {
      from: 'monitor@example.com',
      subject: 'Disk 91% full',
      text: 'On fs1',
      headers: automatic('auto-generated'),
    },
  ]) {
    await desk.receive(await compose(mail));
  }
}

export async function addUnsentMail(desk) {
  await desk.stranger().submit('/password', 'Send me a link', { email: 'eric@example.com' });
  const [reset] = await sentTo(desk, 'eric');
  const unsent = await file(desk.eric, 'The lift is slow');
  await desk.mail();
  desk.smtp.down = true;
  await desk.tom.submit(unsent, 'Send reply', { body: 'Written while mail was down' });
  await desk.mail();
  return { unsent, passwordLink: /http:\/\/[^/]+(\/\S+)/.exec(reset.text)[1] };
}
