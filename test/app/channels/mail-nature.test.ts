import { describe, expect, test } from 'vitest';
import { readMail } from '../../../src/channels/inbound/reading.ts';
import { readers, useDesk } from '../../support/desk.ts';
import { answer, compose, postOffice, sampleMail } from '../../support/mail.ts';

const GENERATED = { 'Auto-Submitted': 'auto-generated' };
const ANSWER = { 'In-Reply-To': '<a@example.com>' };
const REDIRECTED = { ...GENERATED, 'X-MS-Exchange-Inbox-Rules-Loop': 'it@example.com' };
const LISTED = { 'List-Id': '<it.example.com>', Precedence: 'list' };
const FORM = { ...GENERATED, 'Reply-To': 'bo@example.com' };
const REPORT = 'It says:\nDiagnostic-Code: smtp; 550 5.1.1 User unknown';
const TOKEN = '[#12-4r0k3x9q2abc]';
const AWAY = 'I am out of the office until Monday.';

test.each([
  ['machine', 'CRITICAL: disk', GENERATED],
  ['machine', 'New mail', { 'Auto-Submitted': 'auto-notified; owner-email="a@example.com"' }],
  ['machine', 'Cron <root@mx> pflogsumm', { 'X-Cron-Env': '<A=1>' }, '550 5.1.1 User unknown (3)'],
  ['machine', 'Mail delivery is slow on mx1', GENERATED],
  ['machine', 'Absence request: Bo', GENERATED],
  ['machine', 'VPN request', GENERATED, 'I will be away next week, and need the VPN.'],
  ['machine', 'Backup done', { 'Return-Path': '<>' }],
  ['machine', 'Newsletter', { 'List-Id': '<news.example>' }],
  ['machine', 'Automatic reply: how do I set it?', {}],
  ['machine', 'Out of office', ANSWER],
  ['machine', `RE: ${TOKEN} Out of office is broken`, { ...ANSWER, ...GENERATED }],
  ['machine', 'Abwesenheitsnotiz', {}, 'Ich bin ab Montag im Urlaub. Bitte einrichten.'],
  ['machine', 'Auto reply: how do I set one?', {}, AWAY],
  ['machine', `Absence calendar still broken ${TOKEN}`, ANSWER],
  ['machine', 'Out of office does not work', FORM, AWAY],
  ['machine', 'Automatic reply', FORM, AWAY],
  ['machine', 'Mail to Bo fails', FORM, REPORT],
  ['machine', 'Mail to Bo fails', LISTED, REPORT],
  ['machine', 'Cron <root@mx> check-queue', { 'X-Cron-Env': '<A=1>' }, REPORT],
  ['machine', 'CRITICAL: mail delivery failed on mx1', GENERATED, '451 4.3.0 Try later'],
  ['machine', 'Heartbeat absent on srv-2', { ...GENERATED, ...ANSWER, 'Return-Path': '<>' }],
  ['human', `Please fix right away - RE: ${TOKEN} VPN`, ANSWER],
  ['human', `RE: ${TOKEN} VPN`, { ...ANSWER, ...LISTED }, 'I am on leave on Friday, so come today'],
  ['human', 'Out of office does not work', {}, AWAY],
  ['human', 'Out of office does not work', REDIRECTED, AWAY],
  ['human', 'Help', { 'Auto-Submitted': 'no' }],
  ['human', 'Undeliverable: what does this mean?', {}, '550 5.1.1 User unknown'],
  ...[
    'Antw:',
    'R:',
    'RES:',
    'Odp:',
    'VS:',
    'Re[2]:',
    'RE :',
    '答复：',
    'Отв:',
    '[EXTERNAL] RE:',
  ].flatMap((prefix) => [
    ['human', `${prefix} ${TOKEN} Out of office is broken`, ANSWER, AWAY],
    ['human', `${prefix} Abwesenheitsnotiz einrichten`, ANSWER],
  ]),
  ['human', `${TOKEN} Absence calendar`, ANSWER],
  ['auto-reply', 'Thanks', { 'Auto-Submitted': 'auto-replied (vacation)' }],
  ['auto-reply', 'Automatic reply: Help', GENERATED],
  ['auto-reply', `[EXTERNAL] Automatic reply: ${TOKEN} Help`, {}],
  ['auto-reply', `Out of Office: ${TOKEN} Help`, ANSWER],
  ['auto-reply', 'AUTO: Ann is out of the office', { ...GENERATED, ...ANSWER }],
  ['auto-reply', 'Re: Help', { ...GENERATED, ...ANSWER }, AWAY],
  ['auto-reply', 'Out of office', GENERATED, AWAY],
  ['auto-reply', 'Automatic reply: Help', {}, AWAY],
  ['auto-reply', `Re: ${TOKEN} Help`, { ...GENERATED, ...LISTED }, AWAY],
  ['bounce', 'Undeliverable: Help', GENERATED, '550 5.1.1 User unknown'],
  ['bounce', 'Undeliverable: Help', { 'Return-Path': '<>' }],
])('%s: %s %j', async (nature, subject, headers, text = 'Some words') => {
  const raw = await compose({ from: 'ann@example.com', subject, headers, text });
  expect((await readMail(raw)).nature).toBe(nature);
});

test.each(['Bo Ouncer <bouncer@example.com>', 'Ann <ann@mailer-daemon.example>'])(
  '%s is no mail server',
  async (from) => {
    const raw = await compose({ from, subject: 'Mail not delivered', text: 'Why?' });
    expect((await readMail(raw)).nature).toBe('human');
  },
);

test.each(['Иван <иван@пример.рф>', '山田太郎'])('nor is %s', async (from) => {
  const raw = Buffer.from(`From: ${from}\nSubject: Help\n\nIt broke`);
  expect((await readMail(raw)).nature).toBe('human');
});

describe('on a desk', () => {
  const desk = useDesk();
  const { take, conversation, ticket } = postOffice(desk);

  test.each(['monitoring', 'redirected-by-rule'])(
    '%s is a ticket, with no receipt',
    async (name) => {
      expect((await take(sampleMail(name))).outcome).toBe('created');
      expect(readers(await desk.mail())).toEqual(['tina', 'tom']);
    },
  );

  test('an answer that may be an absence reply stays on the ticket, and only staff hear', async () => {
    const { ticketId, to } = await conversation({ cc: 'eric@example.com' });
    await take(answer(to('emma'), 'emma@example.com', 'Until May', { subject: 'On leave' }));
    expect((await ticket(ticketId)).messages.at(-1)).toBe('Emma Clarke: Until May');
    expect(readers(await desk.mail())).toEqual(['tina', 'tom']);
  });

  test('a technician’s answer reaches the requester though the desk’s address is a list', async () => {
    const { ticketId, to } = await conversation();
    await take(answer(to('tom'), 'tom@example.com', 'Try now', { headers: LISTED }));
    expect((await ticket(ticketId)).messages.at(-1)).toBe('Tom Okafor: Try now');
    expect(readers(await desk.mail())).toEqual(['emma']);
  });

  test('cron mail from an account with no domain is a ticket', async () => {
    const raw = 'From: root (Cron Daemon)\nSubject: Cron job\nX-Cron-Env: <A=1>\n\nFailed';
    const { ticketId } = await take(Buffer.from(raw));
    expect((await ticket(ticketId)).messages).toEqual(['Cron Daemon: Failed']);
  });

  test('the desk’s mail asks for bounces, and for no other automatic answer', async () => {
    const { to } = await conversation();
    expect(to('emma').headers.get('x-auto-response-suppress')).toBe('DR, RN, NRN, OOF, AutoReply');
  });
});
