import { expect, test } from 'vitest';
import { DAY, MINUTE } from '../../../src/platform/util/time.ts';
import { mailTo, startDesk } from '../../support/desk.ts';
import { answer, compose, postOffice, sampleMail } from '../../support/mail.ts';

const ROBOT = 'robot@example.com';

async function deskWith(...rules) {
  const desk = await startDesk({ env: { SESSION_HOURS: '2000' } });
  for (const [at, rule] of rules.entries()) {
    const page = await desk.maria.submit('/admin/rules/new', 'Save', { name: `R${at}`, ...rule });
    expect(page.errors).toEqual([]);
  }
  return desk;
}

/** Robots answer each mail that they get, with no sign of what they are. Counts the rounds. */
async function roundsUntilQuiet(desk, robots, reply, { pause = 1000, limit = 40 } = {}) {
  const { take } = postOffice(desk);
  for (let round = 0; round < limit; round++) {
    desk.advance(pause);
    const mails = [...(await desk.mail()), ...(await desk.mail())];
    const answered = mails.filter(({ recipients }) => robots.includes(recipients[0]));
    if (answered.length === 0) return round;
    for (const mail of answered) await take(reply(mail, mail.recipients[0]));
  }
  return Infinity;
}
const inThread = (mail, from) => answer(mail, from, 'We have your message');
const afresh = (_mail, from) => compose({ from, subject: 'Thanks', text: 'We have your message' });

test.each([
  ['a rule that answers each reply', [{ when: 'replied', reply: 'Noted' }], inThread, 6],
  ['a rule that resolves at each reply', [{ when: 'replied', setStatus: 'resolved' }], inThread, 6],
  ['receipts', [], afresh, 10],
  ['a rule that answers each ticket', [{ when: 'filed', reply: 'Noted' }], afresh, 10],
  ['a rule that assigns each ticket', [{ when: 'filed', assign: 'turn' }], afresh, 10],
])('%s can’t keep a robot talking', async (_name, rules, reply, most) => {
  const desk = await deskWith(...rules);
  await postOffice(desk).send({ from: ROBOT });
  const rounds = await roundsUntilQuiet(desk, [ROBOT], reply);
  expect(rounds).toBeGreaterThan(1);
  expect(rounds).toBeLessThanOrEqual(most);
  expect((await desk.maria.get('/admin/outbox?state=withdrawn')).text).toContain('may be a robot');
});

test('nor can it when the robot takes a day over each answer', async () => {
  const desk = await deskWith({ when: 'replied', reply: 'Noted' });
  await postOffice(desk).send({ from: ROBOT });
  expect(await roundsUntilQuiet(desk, [ROBOT], inThread, { pause: DAY })).toBeLessThanOrEqual(6);
});

test('two robots on one ticket are not passed each other’s answers for ever', async () => {
  const desk = await deskWith();
  const { ticketId } = await postOffice(desk).send({ from: ROBOT, cc: 'other@example.com' });
  const rounds = await roundsUntilQuiet(desk, [ROBOT, 'other@example.com'], inThread);
  expect(rounds).toBeLessThanOrEqual(31);
  expect((await desk.tom.get(`/tickets/${ticketId}`)).text).toContain('told nobody');
});

test('nor are two technicians’ robots told of each other’s tickets for ever', async () => {
  const desk = await deskWith();
  await postOffice(desk).send();
  const rounds = await roundsUntilQuiet(desk, ['tom@example.com', 'tina@example.com'], afresh);
  expect(rounds).toBeLessThanOrEqual(31);
});

test.each([
  ['Reply-To', (at) => ({ from: 'care@vendor.example', replyTo: `r${at}@vendor.example` })],
  ['From', (at) => ({ from: `case${at}@vendor.example`, subject: `Case ${at} is open` })],
])('nor does a robot with a new %s each time get a receipt for ever', async (_header, mailOf) => {
  const desk = await deskWith({ when: 'filed', reply: 'Noted' });
  for (let at = 0; at < 21; at++) await postOffice(desk).send(mailOf(at));
  const told = [...(await desk.mail()), ...(await desk.mail())].flatMap(
    ({ recipients }) => recipients,
  );
  expect(new Set(told.filter((address) => address.endsWith('@vendor.example'))).size).toBe(20);
});

test('nor is a technician told for ever of what their pager answers', async () => {
  const desk = await deskWith();
  for (let at = 0; at < 31; at++)
    await postOffice(desk).send({ from: 'no-reply@pager.example', text: 'Paged' });
  expect(mailTo(await desk.mail(), 'tom')).toHaveLength(30);
});

test('a machine gets no rule’s mail, but does get a technician’s', async () => {
  const desk = await deskWith({ when: 'filed', reply: 'Noted', assign: 'turn' });
  const { ticketId } = await postOffice(desk).take(sampleMail('monitoring'));
  expect(mailTo([...(await desk.mail()), ...(await desk.mail())], 'monitor')).toEqual([]);
  await desk.tom.submit(`/tickets/${ticketId}`, 'Send reply', { body: 'Who is this?' });
  expect(mailTo(await desk.mail(), 'monitor')).toHaveLength(1);
});

test('a machine reopens a ticket once', async () => {
  const desk = await deskWith();
  const { take, conversation, ticket } = postOffice(desk);
  const { ticketId, path, to } = await conversation();
  const statuses = [];
  for (const headers of [{ Precedence: 'bulk' }, { Precedence: 'bulk' }, {}]) {
    await desk.tom.submit(path, 'Save changes', { statusId: 'Resolved' });
    await take(answer(to('emma'), 'emma@example.com', 'Again', { headers }));
    statuses.push((await ticket(ticketId)).status);
  }
  expect(statuses).toEqual(['In progress', 'Resolved', 'In progress']);
});

test('a person who talks with a technician goes on getting the rules’ mail', async () => {
  const desk = await deskWith({ when: 'replied', reply: 'Noted' });
  const { take, conversation } = postOffice(desk);
  const { path, to } = await conversation();
  let noted = 0;
  for (let round = 0; round < 8; round++) {
    desk.advance(10 * MINUTE);
    await desk.tom.submit(path, 'Send reply', { body: `Step ${round}` });
    desk.advance(MINUTE);
    await take(answer(to('emma'), 'emma@example.com', `Done ${round}`));
    const mails = mailTo([...(await desk.mail()), ...(await desk.mail())], 'emma');
    noted += mails.filter(({ text }) => text.includes('Noted')).length;
  }
  expect(noted).toBe(8);
});
