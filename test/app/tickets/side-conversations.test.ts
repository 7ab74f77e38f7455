import { expect, test } from 'vitest';
import { apiOf } from '../../support/api.ts';
import { mailTo, numberOf, readers, useDesk } from '../../support/desk.ts';
import { answer, compose, postOffice } from '../../support/mail.ts';
import { latestMessage } from '../../support/subjects.ts';

const desk = useDesk({ env: { MAIL_DOMAINS: 'example.com' } });
const { take } = postOffice(desk);
const SALES = 'sales@supplier.example';

async function asked(fields) {
  const path = await desk.file(desk.emma, 'My private trouble', { subject: 'Laptop' });
  await desk.tom.post(`${path}/claim`);
  await desk.mail();
  const form = await (await desk.tom.get(path)).follow('Write to a supplier');
  await form.press('Send mail', { to: SALES, subject: 'Warranty', body: 'A kumquat?', ...fields });
  const mails = await desk.mail();
  return { path, mails, mail: mails[0], id: await latestMessage(desk) };
}

test('a supplier gets what was written and no more, and their answer joins the conversation', async () => {
  const { path, mails, mail, id } = await asked();
  expect(mails.flatMap(({ recipients }) => recipients)).toEqual([SALES]);
  expect(mail.subject).toMatch(/^\[#\d+-\w+\] Warranty$/);
  expect(mail.text).toContain('A kumquat?');
  expect(mail.text + mail.html).not.toMatch(/private|Laptop|Emma|\/tickets\//);
  expect(mail.headers.get('auto-submitted')).toBe('no');

  const more = { messageId: '<one@supplier.example>', replyTo: 'case-7@supplier.example' };
  const receipt = await take(answer(mail, `Sam Seller <${SALES}>`, 'Two persimmons', more));
  expect(receipt).toEqual({ outcome: 'appended', ticketId: numberOf(path) });
  const told = await desk.mail();
  expect(readers(told)).toEqual(['tom']);
  expect(told[0].text).toMatch(/Two persimmons[^]*stays internal/);

  const page = await desk.tom.get(path);
  expect(page.all('.message.side').at(-1)).toMatch(/Sam Seller.*From sales@.*Two persimmons/);
  expect(page.text).not.toContain(/#([\w-]+)/.exec(mail.subject)[1]);
  const thread = await desk.tom.get(`${path}/side/${id}`);
  expect(thread.all('.message')).toHaveLength(2);
  await thread.press('Send mail', { body: 'Send them' });
  const [next] = await desk.mail();
  expect(next).toMatchObject({
    recipients: ['case-7@supplier.example'],
    subject: `Re: ${mail.subject}`,
    inReplyTo: '<one@supplier.example>',
    references: [mail.references, '<one@supplier.example>'],
  });

  expect((await desk.emma.get(path)).text).not.toMatch(/kumquat|persimmon|supplier|Warranty/i);
  expect((await desk.emma.get('/search?q=persimmons')).text).not.toContain('Laptop');
  expect((await desk.tom.get('/search?q=persimmons')).text).toContain('Laptop');
  expect((await (await apiOf(desk, 'emma'))(`GET ${path}`)).body.comments).toEqual([]);
});

test('a technician’s mailed answer to that news is a note, and goes to neither', async () => {
  const { path, mail } = await asked();
  await take(answer(mail, SALES, 'It costs 900'));
  await take(answer(mailTo(await desk.mail(), 'tom')[0], 'tom@example.com', 'Too dear'));
  expect(await desk.mail()).toEqual([]);
  expect((await desk.tom.get(path)).all('.message.note')).toEqual([
    expect.stringContaining('Too dear'),
  ]);
});

test('a supplier’s receipt is taken, whatever the ticket’s state, and never answered', async () => {
  const { path, mail } = await asked();
  await desk.tom.post(`${path}/closure`);
  await desk.mail();
  const headers = { 'Auto-Submitted': 'auto-replied' };
  const subject = `Case 7 opened: ${mail.subject}`;
  await take(compose({ from: 'no-reply@supplier.example', subject, text: 'Case 7', headers }));
  expect(readers(await desk.mail())).toEqual(['tom']);
  const ticket = (await (await apiOf(desk, 'tom'))(`GET ${path}`)).body;
  expect(ticket.status).toBe('Closed');
  expect(ticket.comments.at(-1)).toMatchObject({
    body: 'Case 7',
    internal: true,
    side: { id: ticket.comments[0].id, from: 'no-reply@supplier.example' },
  });
});

test('an answer finds its own conversation after a merge, and a forged number finds none', async () => {
  const { path, mail, id } = await asked();
  const other = await asked({ subject: 'Another matter' });
  const preview = await desk.tom.submit(path, 'Merge into it', {
    other: `${numberOf(other.path)}`,
  });
  await preview.press('Merge');
  await take(answer(mail, SALES, 'For the first'));
  expect((await desk.tom.get(`${other.path}/side/${id}`)).text).toContain('For the first');
  expect((await desk.tom.get(`${other.path}/side/${other.id}`)).text).not.toContain('the first');

  const subject = other.mail.subject.replace(`-${other.id.toString(36)}s`, `-${id.toString(36)}s`);
  expect((await take(compose({ from: SALES, subject, text: 'Let me in' }))).outcome).toBe('held');
});

test('files of the ticket go along only when they are ticked', async () => {
  const upload = new File(['the log'], 'setup.log');
  const path = await desk.file(desk.emma, 'It fails', { upload });
  await desk.mail();
  const api = await apiOf(desk, 'tom');
  const [{ id }] = (await api(`GET ${path}`)).body.attachments;
  const mail = {
    to: `"Lee, Ann" <${SALES}>; Bo <bo@b.example>, ${SALES}`,
    subject: 'Log',
    body: 'See',
  };
  const { side } = (await api(`POST ${path}/side-mails`, mail)).body;
  expect(side.addresses).toEqual([SALES, 'bo@b.example']);
  await api(`POST ${path}/side-mails`, { ...mail, to: SALES, sideId: side.id, enclosedIds: [id] });
  const sent = await desk.mail();
  expect(sent.map(({ attachments }) => attachments.length).sort()).toEqual([0, 0, 1]);

  const elsewhere = await desk.file(desk.eric, 'Another');
  const refused = await api(`POST ${elsewhere}/side-mails`, { ...mail, enclosedIds: [id] });
  expect(refused.body.errors[0].field).toBe('enclosed');
});

test.each([
  [{ to: '' }, 'Enter a mail address'],
  [{ to: `${SALES}, bob` }, '“bob” is not a mail address'],
  [{ to: 'bo@b.example Ann <ann@a.example>' }, 'is not a mail address'],
  [{ to: 'Emma+it@example.com' }, 'is the requester’s'],
  [{ to: Array.from({ length: 11 }, (_, n) => `a${n}@b.example`).join() }, '10 addresses'],
  [{ subject: '' }, 'Enter a subject'],
])('%j is refused, and the words come back', async (fields, problem) => {
  const path = await desk.file(desk.emma, 'Help');
  const typed = { to: SALES, subject: 'Hi', body: 'Keep me', ...fields };
  const page = await desk.tom.submit(`${path}/side`, 'Send mail', typed);
  expect(page.text).toContain(problem);
  expect(page.value('body')).toBe('Keep me');
});

test.each([
  [
    'bo@b.example, Lee, Ann <ann@a.example>, cy@c.example',
    'bo@b.example ann@a.example cy@c.example',
  ],
  ['ann@a.example <ann@a.example>; "bo@old.example" <bo@b.example>', 'ann@a.example bo@b.example'],
  ['Ann <mailto:ann@a.example> Bo <bo@b.example>;', 'ann@a.example bo@b.example'],
])('the addresses in %s are understood', async (to, addresses) => {
  const { mails } = await asked({ to });
  expect(mails.flatMap(({ recipients }) => recipients).join(' ')).toBe(addresses);
});

test('an answer is not addressed to a no-reply address, a colleague or the requester', async () => {
  const { path, mail, id } = await asked();
  for (const from of ['no-reply@supplier.example', 'tina@example.com', 'emma@example.com'])
    expect((await take(answer(mail, from, 'Case 7'))).outcome).toBe('appended');
  expect((await desk.tom.get(`${path}/side/${id}`)).value('to')).toBe(SALES);
});

test('a form that is sent again counts once, unless its address or its files were changed', async () => {
  const path = await desk.file(desk.emma, 'Help');
  await desk.mail();
  const form = await desk.tom.get(`${path}/side`);
  const upload = new File(['forgotten'], 'quote.txt');
  const sent = [];
  for (const more of [{}, {}, { to: 'bo@b.example' }, { upload }, { upload }]) {
    await form.press('Send mail', { to: SALES, body: 'See attached', ...more });
    sent.push((await desk.mail()).map((one) => [...one.recipients, one.attachments.length]));
  }
  expect(sent).toEqual([[[SALES, 0]], [], [['bo@b.example', 0]], [[SALES, 1]], []]);
});

test('a mail that could not arrive whole is refused, and one that the server refuses is noted', async () => {
  const { path, mail } = await asked({ to: `nobody@supplier.example, ${SALES}` });
  expect((await desk.tom.get(path)).text).toContain('refused the mail to nobody@supplier.example');
  expect((await desk.emma.get(path)).text).not.toContain('refused');

  const upload = ['a.log', 'b.log'].map((name) => new File(['x'.repeat(2 ** 23)], name));
  for (const [fields, problem] of [
    [{ to: mail.from.value[0].address }, 'is this desk’s own'],
    [{ upload }, 'less than 15 MB'],
  ]) {
    const typed = { to: SALES, body: 'Logs', ...fields };
    const page = await desk.tom.submit(`${path}/side`, 'Send mail', typed);
    expect(page.errors).toEqual([expect.stringContaining(problem)]);
  }
});

test('files of the same name can be told apart before they are sent', async () => {
  const upload = new File(['the log'], 'setup.log');
  const path = await desk.file(desk.emma, 'It fails', { upload });
  await desk.tom.submit(path, 'Add note', { kind: 'note', body: 'Ours', upload });
  expect((await desk.tom.get(`${path}/side`)).all('#enclosed label')).toEqual([
    expect.stringMatching(/^setup.log [^,]+, from Emma/),
    expect.stringMatching(/^setup.log [^,]+, internal, from Tom/),
  ]);
});
