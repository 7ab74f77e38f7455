import { beforeEach, describe, expect, test } from 'vitest';
import { HOUR } from '../../../src/platform/util/time.ts';
import { mailTo, numberOf, readers, useDesk } from '../../support/desk.ts';
import { answer, postOffice, sampleMail } from '../../support/mail.ts';

const desk = useDesk({ env: { MAIL_FROM: 'it@example.com', SESSION_HOURS: '100' } });
const { take, send, conversation, ticket } = postOffice(desk);
const [EMMA, ERIC, TOM, OSCAR] = ['emma', 'eric', 'tom', 'oscar'].map(
  (one) => `${one}@example.com`,
);
beforeEach(() => desk.advance(HOUR));
const UNPROVEN = /^The desk \(note\): Mail that says/;

async function fileForEmma(technician, email) {
  await desk.mail();
  const fields = { userLogin: 'emma', filledFor: 'emma', email };
  const path = await desk.file(technician, 'For Emma', fields);
  return { id: numberOf(path), path, mails: await desk.mail() };
}

describe('a technician who gave their own address as the contact', () => {
  test('answers their own mail as themselves', async () => {
    const { id, path } = await fileForEmma(desk.tom, TOM);
    await desk.tina.submit(path, 'Add note', { kind: 'note', body: '@tom look' });
    await desk.emma.submit(path, 'Send reply', { body: 'Any news?' });
    const mail = mailTo(await desk.mail(), 'tom').find(({ text }) => text.includes('Any news?'));
    await take(answer(mail, TOM, 'On it'));
    expect((await ticket(id)).messages.at(-1)).toBe('Tom Okafor: On it');
  });

  test('is not the requester when answering the receipt, and can’t copy themselves in', async () => {
    const { id, path, mails } = await fileForEmma(desk.oscar, OSCAR);
    await take(answer(mailTo(mails, 'oscar')[0], OSCAR, 'Let me in', { cc: OSCAR }));
    expect((await ticket(id)).messages.at(-1)).toMatch(UNPROVEN);
    expect((await desk.oscar.get(path)).status).toBe(404);
  });

  test('gains nothing through an address that the desk doesn’t know', async () => {
    const { id, path, mails } = await fileForEmma(desk.oscar, 'home@example.com');
    await take(answer(mailTo(mails, 'home')[0], 'home@example.com', 'Hello', { cc: OSCAR }));
    const { messages, page } = await ticket(id);
    expect(messages.at(-1)).toBe('Emma Clarke: Hello');
    expect(page.text).toContain(`did not copy in ${OSCAR}`);
    expect((await desk.oscar.get(path)).status).toBe(404);
  });
});

describe('a follower’s token', () => {
  async function followed() {
    const { ticketId, path } = await conversation({ cc: ERIC });
    await desk.tom.submit(path, 'Send reply', { body: 'Looking' });
    return { ticketId, path, toEric: mailTo(await desk.mail(), 'eric')[0] };
  }

  test('writes as the follower, and copies nobody in', async () => {
    const { ticketId, toEric } = await followed();
    await take(answer(toEric, ERIC, 'Me too', { cc: OSCAR }));
    const { messages, copied } = await ticket(ticketId);
    expect([messages.at(-1), copied]).toEqual(['Eric Dahl: Me too', ['Eric Dahl']]);
  });

  test('does not write as the requester, whatever From says', async () => {
    const { ticketId, toEric } = await followed();
    await take(answer(toEric, EMMA, 'Forged'));
    expect((await ticket(ticketId)).messages.at(-1)).toMatch(UNPROVEN);
  });

  test.each([ERIC, EMMA])('gives nothing back once they are removed: from %s', async (from) => {
    const { ticketId, path, toEric } = await followed();
    await desk.tom.submit(path, 'Stop copying Eric Dahl');
    await take(answer(toEric, from, 'Back again', { cc: ERIC }));
    expect((await ticket(ticketId)).messages.at(-1)).toMatch(UNPROVEN);
    expect((await desk.eric.get(path)).status).toBe(404);
  });

  test('is passed over when the requester answers the follower’s own mail', async () => {
    const { ticketId, toEric } = await followed();
    await take(answer(toEric, ERIC, 'Me too', { messageId: '<eric@pc>', cc: EMMA }));
    const erics = { subject: toEric.subject, messageId: '<eric@pc>', references: toEric.messageId };
    await take(answer({ ...erics, text: 'Me too' }, EMMA, 'Thanks'));
    expect((await ticket(ticketId)).messages.at(-1)).toBe('Emma Clarke: Thanks');
  });
});

test('“still broken” from a plus address puts the ticket back with the desk', async () => {
  const { ticketId, path, to } = await conversation();
  await desk.tom.submit(path, 'Send and wait', { body: 'Better now?' });
  await take(answer(to('emma'), 'Emma+phone@Example.com', 'Still broken'));
  expect(await ticket(ticketId)).toMatchObject({
    status: 'In progress',
    messages: expect.arrayContaining(['Emma Clarke: Still broken']),
  });
});

test('so does the requester’s token from an unknown address, though as a note', async () => {
  const { ticketId, path, to } = await conversation();
  await desk.tom.submit(path, 'Send and wait', { body: 'Better now?' });
  await take(answer(to('tina'), 'stranger@example.com', 'Passed on'));
  expect((await ticket(ticketId)).status).toMatch(/^Waiting/);
  await take(answer(to('emma'), 'unknown@example.com', 'Still broken'));
  const { status, messages } = await ticket(ticketId);
  expect([status, messages.at(-1)]).toEqual(['In progress', expect.stringMatching(UNPROVEN)]);
});

test('with no token, the requester copies people in only while nobody has been removed', async () => {
  const { ticketId, path } = await conversation({ messageId: '<mine@pc>' });
  const copying = (text) => send({ inReplyTo: '<mine@pc>', cc: ERIC, text });
  await copying('Eric too');
  expect((await ticket(ticketId)).copied).toEqual(['Eric Dahl']);
  await desk.emma.submit(path, 'Stop copying Eric Dahl');
  await copying('Forged by Eric');
  expect((await desk.eric.get(path)).status).toBe(404);
});

test('what a technician’s rule forwards is not sent to the requester', async () => {
  const { ticketId, to } = await conversation();
  const headers = { 'Auto-Submitted': 'auto-generated', 'X-MS-Exchange-Inbox-Rules-Loop': TOM };
  await take(answer(to('tom'), TOM, 'By a rule', { headers }));
  expect((await ticket(ticketId)).messages.at(-1)).toBe('Tom Okafor (note): By a rule');
});

describe('Reply-To', () => {
  test('makes a form’s mail the request of the person whom it names', async () => {
    await desk.mail();
    const { ticketId } = await take(sampleMail('reply-to'));
    const { messages, page } = await ticket(ticketId);
    expect(messages[0]).toMatch(/^Ann Test: My door badge/);
    expect(page.text).toContain('had this from no-reply@example.com');
    expect(readers(await desk.mail())).toEqual(['ann', 'tina', 'tom']);
  });

  test('is believed when a form sends as the desk', async () => {
    const { ticketId } = await send({ from: 'it@example.com', replyTo: ERIC });
    expect((await ticket(ticketId)).messages).toEqual(['Eric Dahl: It broke']);
  });

  test('gets a person’s answers, and leaves the ticket theirs', async () => {
    const { ticketId, to } = await conversation({ replyTo: 'private@example.com' });
    await take(answer(to('private'), EMMA, 'More', { replyTo: 'private@example.com' }));
    expect(await ticket(ticketId)).toMatchObject({
      messages: ['Emma Clarke: It broke', 'Emma Clarke: More'],
      copied: [],
    });
  });

  test('copies in a colleague, rather than giving them the ticket', async () => {
    const { ticketId } = await send({ replyTo: ERIC });
    expect(await ticket(ticketId)).toMatchObject({
      messages: ['Emma Clarke: It broke'],
      copied: ['Eric Dahl'],
    });
  });

  test('does not let a stranger write on a ticket as the one whom it names', async () => {
    const { ticketId } = await conversation({ messageId: '<emmas@pc>' });
    await send({ from: 'sam@vendor.example', replyTo: EMMA, inReplyTo: '<emmas@pc>', text: 'Yes' });
    expect((await ticket(ticketId)).messages).toEqual(['Emma Clarke: It broke']);
  });

  test('nor someone copied in, whose answer to all has the requester’s token', async () => {
    const { ticketId, to } = await conversation();
    const emmas = { subject: to('emma').subject, messageId: '<all@pc>', text: 'Adding Val' };
    await take(answer(to('emma'), EMMA, emmas.text, { ...emmas, cc: 'Val <val@vendor.example>' }));
    await take(
      answer(emmas, 'val@vendor.example', 'Order it', {
        replyTo: EMMA,
        references: emmas.messageId,
      }),
    );
    expect((await ticket(ticketId)).messages.at(-1)).toBe('Val: Order it');
  });

  test('leaves the ticket with a sender who is in it too', async () => {
    const from = 'Ida <ida@example.com>';
    const { ticketId } = await send({ from, replyTo: [from, ERIC] });
    expect(await ticket(ticketId)).toMatchObject({
      messages: ['Ida: It broke'],
      copied: ['Eric Dahl'],
    });
  });

  test('is passed over when it is the mailing list’s', async () => {
    const list = {
      replyTo: 'all@lists.example',
      headers: { 'List-Post': '<mailto:all@lists.example>' },
    };
    const { ticketId } = await send({ from: 'Lena <lena@example.com>', ...list });
    expect((await ticket(ticketId)).messages).toEqual(['Lena: It broke']);
  });
});

describe('a forward that is put in its writer’s name', () => {
  test('sends them the receipt, which they can answer', async () => {
    await desk.add('tess', { role: 'technician', queueIds: [1] });
    const { ticketId } = await take(sampleMail('forward-receipt'));
    await desk.mail();
    await desk.tom.submit(`/tickets/${ticketId}`, 'File it in their name');
    const mails = await desk.mail();
    expect([readers(mails), mails[0].text]).toEqual([
      ['ann'],
      expect.stringContaining(`We have your ticket, number ${ticketId}`),
    ]);
    await take(answer(mails[0], 'ann@example.com', 'Thanks'));
    expect((await ticket(ticketId)).messages.at(-1)).toBe('Ann Test: Thanks');
  });

  test.each([
    ["Pat O'Brien <pat.o'brien@example.com>", "pat.o'brien@example.com"],
    ['"boss@example.com" <real@example.com>', 'real@example.com'],
    ['Jo [mailto:jo+x@bücher.example]', 'jo+x@bücher.example'],
    [`${'Long '.repeat(56)}<cut@example.company>`, 'cut@example.company'],
    ['Wrapped Name <\nwrapped@example.com>', 'wrapped@example.com'],
  ])('has its address read whole: %s', async (from, address) => {
    const text = `From: ${from}\nSent: 3 March 2031 10:00\nSubject: Chair\n\nMy chair`;
    const { ticketId } = await send({ from: TOM, subject: 'FW: Chair', text });
    expect((await ticket(ticketId)).page.text).toContain(`forwarded mail from ${address}, who`);
  });
});
