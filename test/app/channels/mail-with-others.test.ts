/** What a mail brought, beside the desk's other features. */
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { backUp } from '../../../src/operations/backup/backup.ts';
import { restore } from '../../../src/operations/backup/restore.ts';
import { apiOf } from '../../support/api.ts';
import { startClamd } from '../../support/clamd.ts';
import { mailTo, startDesk, useDesk } from '../../support/desk.ts';
import { invitation, msgFile } from '../../support/mail-formats.ts';
import { answer, compose, postOffice } from '../../support/mail.ts';
import { quarters } from '../../support/pictures.ts';

const desk = useDesk();
const { take, send, conversation } = postOffice(desk);
const EMMA = 'emma@example.com';
const LOGO = { filename: 'logo.png', cid: 'l@x', content: await quarters(80, 40).png().toBuffer() };
const SIGNED = {
  text: undefined,
  html: 'Hello <a href="https://acme.example/"><img src="cid:l@x"></a>',
  attachments: [LOGO],
};
const linkTo = (page, words) => page.$(`.message a:contains("${words}")`).attr('href');

test.each([
  ['eml', ({ subject, text }) => compose({ from: 'it@example.com', subject, text })],
  [
    'msg',
    ({ subject, text }) =>
      msgFile({ sender: 'IT', subject, text, file: { filename: 'a.txt', content: 'a' } }),
  ],
  ['ics', ({ subject }) => invitation('DTSTART:20310107T100000Z', `DESCRIPTION:${subject}`)],
])('the desk’s mail in an attached .%s is for staff and its sender only', async (ending, make) => {
  const { path, ticketId, to } = await conversation({ cc: 'eric@example.com' });
  const sent = to('emma');
  const [, proof] = /\[#\d+-(\w+)\]/.exec(sent.subject);
  const filename = `${sent.subject.replace('#', '_')}.${ending}`;
  const attachments = [{ filename, content: await make(sent) }];
  await take(answer(sent, EMMA, 'I mean this', { text: 'I mean this', attachments }));

  const page = await desk.tom.get(path);
  const file = linkTo(page, `.${ending}`);
  const statuses = ['tom', 'emma', 'eric'].map(async (who) => (await desk[who].get(file)).status);
  expect(await Promise.all(statuses)).toEqual([200, 200, 404]);
  const [erics, mails] = [await desk.eric.get(path), await desk.mail()];
  expect(erics.text).toContain('Only staff and the sender can open');
  const { body } = await (await apiOf(desk, 'eric'))(`GET /tickets/${ticketId}`);
  expect(erics.html + JSON.stringify([body, mailTo(mails, 'eric')])).not.toContain(proof);
  expect(mails.flatMap((mail) => mail.attachments)).toEqual([]);
});

test('a logo in a link can be reached, and deleted, by those who may change it', async () => {
  const { path } = await conversation({ ...SIGNED, cc: 'eric@example.com' });
  const [toms, emmas, erics] = await Promise.all(
    ['tom', 'emma', 'eric'].map(async (who) => linkTo(await desk[who].get(path), 'logo.png')),
  );
  expect([toms, emmas, erics]).toEqual([expect.stringMatching(/view$/), toms, undefined]);
  expect((await desk.tom.post(toms.replace('view', 'removal'))).text).toContain(
    '[Picture deleted]',
  );
});

test('a logo that waits for the virus scan says so', async () => {
  const clamd = Object.assign(await startClamd(), { mood: 'down' });
  onTestFinished(() => void clamd.stop());
  const own = await startDesk({ env: { CLAMD_URL: clamd.url } });
  const { ticketId } = await postOffice(own).send(SIGNED);
  expect((await own.emma.get(`/tickets/${ticketId}`)).all('.files li')).toEqual([
    'logo.png Waiting for the virus scan',
  ]);
});

test('a request that is written into the subject is kept whole', async () => {
  const subject = `${'The printer is broken, '.repeat(15)}room 4417`;
  const { ticketId } = await send({ subject, text: '' });
  expect((await desk.emma.get(`/tickets/${ticketId}`)).all('.message .text')).toEqual([subject]);
});

test('so is an answer', async () => {
  const { path, to } = await conversation();
  const subject = `RE: ${to('emma').subject} - works again`;
  await take(answer(to('emma'), EMMA, '', { subject, text: '' }));
  expect((await desk.tom.get(path)).all('.message .text')).toContainEqual(
    expect.stringMatching(/^RE: \[#\d+\] .* - works again$/),
  );
});

test('a log that is deleted leaves an original that has been redacted', async () => {
  const attachments = [{ filename: 'a.txt', content: 'Password zx7hunter, payroll of May' }];
  const { path } = await conversation({ text: 'It is zx7hunter', attachments });
  const page = await desk.tom.submit(`${path}/strike`, 'Redact it for good', {
    secret: 'zx7hunter',
  });
  await desk.tom.post(`${linkTo(await desk.tom.get(path), 'a.txt')}/removal`);
  const { bytes } = await desk.tom.get(
    linkTo(await desk.tom.get(path), 'Original').replace('/view', ''),
  );
  expect([page.errors, /This file was deleted/.test(bytes), /payroll/.test(bytes)]).toEqual([
    [],
    true,
    false,
  ]);
});

test('originals, shared logos and answers in quotes come back from a backup', async () => {
  const own = await startDesk();
  const office = postOffice(own);
  const { path, to } = await office.conversation(SIGNED);
  await office.take(answer(to('emma'), EMMA, '', SIGNED));
  await office.take(answer({ ...to('emma'), text: 'Serial QX77123' }, EMMA, 'See below'));
  const file = join(own.storage.folder, 'backup.zip');
  await backUp(own.services, file);
  const other = await startDesk({ cast: false });
  await restore(other.services, file);

  const [tom, emma] = [await other.signIn('tom'), await other.signIn('emma')];
  const page = await tom.get(path);
  const original = linkTo(page, 'Original').replace('/view', '');
  const logos = page.$('.prose img').toArray();
  expect([logos.length, (await emma.get(logos[0].attribs.src)).status]).toEqual([2, 200]);
  expect((await tom.get(original)).bytes).toEqual((await own.tom.get(original)).bytes);
  expect((await emma.get(original)).status).toBe(404);
  expect((await tom.get('/search?q=QX77123')).html).toContain(`href="${path}`);
});
