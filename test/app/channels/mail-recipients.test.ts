import { beforeEach, describe, expect, test } from 'vitest';
import { DAY, HOUR } from '../../../src/platform/util/time.ts';
import { readers, startDesk, useDesk } from '../../support/desk.ts';
import { answer, compose, postOffice, sampleMail } from '../../support/mail.ts';

const desk = useDesk({
  env: {
    MAIL_FROM: '"help@work" <it@example.com>',
    MAIL_DOMAINS: 'example.com',
    SESSION_HOURS: '500',
  },
});
const { take, send, conversation, ticket } = postOffice(desk);
const [EMMA, ERIC, TOM] = ['emma', 'eric', 'tom'].map((one) => `${one}@example.com`);
beforeEach(() => desk.advance(HOUR));
const [IT, FACILITIES] = [{ queueId: 1 }, { queueId: 2 }];

test('someone in To is copied in, and their reply to all joins the ticket', async () => {
  const { ticketId } = await take(sampleMail('to-recipients'));
  await desk.mail();
  await send({
    from: 'bo@example.com',
    to: 'ann@example.com',
    cc: 'helpdesk@example.com',
    inReplyTo: '<plotter@example.com>',
    text: 'For me too',
  });
  const { copied, messages } = await ticket(ticketId);
  expect([copied, messages.at(-1)]).toEqual([['Bo Test'], 'Bo Test: For me too']);
  expect(readers(await desk.mail())).toEqual(['tina', 'tom']);
});

test('an address is the desk’s only if all of it is', async () => {
  const { ticketId } = await send({
    to: ['IT+printers@example.com', 'Kit <kit@example.com>', 'alias@example.com'],
    cc: ['Lias <lias@example.com>', 'second@example.com'],
    headers: { 'Delivered-To': ['alias@example.com', '<second@example.com>'] },
  });
  expect((await ticket(ticketId)).copied).toEqual(['Kit', 'Lias']);
});

test('the one address that a mail was sent to is not copied in, unless it is a colleague’s', async () => {
  const copiedBy = async (to) => (await ticket((await send({ to })).ticketId)).copied;
  expect([await copiedBy('edv@example.com'), await copiedBy(ERIC)]).toEqual([[], ['Eric Dahl']]);
});

test('a vendor’s support address is copied in by a desk that does not know its own', async () => {
  const office = postOffice(await startDesk());
  const cc = ['Vendor <support@vendor.example>', 'facilities@example.com'];
  const { ticketId } = await office.send({ to: 'helpdesk@example.com', cc });
  expect((await office.ticket(ticketId)).copied).toEqual(['Vendor']);
});

test('everyone past the limit, or outside the domains, is named on the ticket', async () => {
  const cc = Array.from({ length: 130 }, (_, at) => `colleague${at}@example.com`);
  const { ticketId } = await send({ cc: ['sam@vendor.example', ...cc] });
  const page = await desk.emma.get(`/tickets/${ticketId}`);
  expect(page.all('.chips li')).toHaveLength(100);
  expect(page.text).toContain('did not copy in sam@vendor.example (outside the organisation)');
  expect(cc.filter((address) => page.text.includes(address))).toEqual(cc.slice(100));
});

test('nobody is sent a reply that was addressed to them', async () => {
  const { ticketId, path, to } = await conversation();
  await take(answer(to('emma'), EMMA, 'Eric too', { cc: ERIC }));
  expect(readers(await desk.mail())).toEqual(['tina', 'tom']);
  await take(answer(to('tom'), TOM, 'Try now', { to: [EMMA, 'it@example.com'] }));
  expect(readers(await desk.mail())).toEqual(['eric']);
  await desk.tom.submit(path, 'Send reply', { body: 'And now?' });
  expect(readers(await desk.mail())).toEqual(['emma', 'eric']);
  expect((await ticket(ticketId)).copied).toEqual(['Eric Dahl']);
});

describe('a mail to two queues', () => {
  test('makes one ticket in each, however often and closely it comes', async () => {
    const raw = sampleMail('two-queues');
    const receipts = await Promise.all([IT, FACILITIES, IT, FACILITIES].map((to) => take(raw, to)));
    const [it, facilities] = [0, 1].map(
      (at) =>
        [receipts[at], receipts[at + 2]].find(({ outcome }) => outcome === 'created').ticketId,
    );
    expect(receipts.filter(({ outcome }) => outcome === 'duplicate')).toHaveLength(2);
    expect((await take(raw)).outcome).toBe('duplicate');
    const statuses = async (visitor) =>
      Promise.all([it, facilities].map(async (id) => (await visitor.get(`/tickets/${id}`)).status));
    expect([await statuses(desk.tom), await statuses(desk.oscar)]).toEqual([
      [200, 404],
      [404, 200],
    ]);
    expect((await ticket(it)).copied).toEqual([]);
  });

  test('links them, and a reply to all reaches each', async () => {
    const raw = await compose({
      from: EMMA,
      subject: 'Twice',
      messageId: '<both@pc>',
      text: 'Both',
    });
    const [first, second] = [await take(raw), await take(raw, FACILITIES)];
    expect((await take(raw, IT)).outcome).toBe('duplicate');
    expect(
      (await ticket(first.ticketId)).page.$(`a[href="/tickets/${second.ticketId}"]`),
    ).toHaveLength(1);
    const reply = await compose({ from: EMMA, inReplyTo: '<both@pc>', text: 'On Tuesday' });
    expect([await take(reply, FACILITIES), await take(reply, IT)]).toEqual(
      [second, first].map(({ ticketId }) => ({ outcome: 'appended', ticketId })),
    );
  });

  test('joins one ticket once', async () => {
    const { ticketId, to } = await conversation();
    const raw = await answer(to('emma'), EMMA, 'Once');
    expect([await take(raw, IT), await take(raw, FACILITIES)]).toEqual([
      { outcome: 'appended', ticketId },
      { outcome: 'duplicate', ticketId },
    ]);
  });
});

test('an answer finds its ticket at the end of a very long References', async () => {
  const { ticketId, to } = await conversation();
  const earlier = Array.from({ length: 300 }, (_, at) => `<${at}.${'x'.repeat(40)}@example.com>`);
  const reply = await send({ text: 'Deep', references: [...earlier, to('emma').messageId] });
  expect(reply).toEqual({ outcome: 'appended', ticketId });
});

test('a late answer to a closed ticket starts a linked one, which later answers join', async () => {
  const { ticketId, path, to } = await conversation();
  await desk.emma.submit(path, 'Close ticket');
  const late = await startDesk({ storage: desk.storage, cast: false, at: Date.now() + 31 * DAY });
  const { take: takeLate } = postOffice(late);
  const raw = await answer(to('emma'), EMMA, 'It is back', { cc: ERIC });
  const followUp = await takeLate(raw, IT);
  expect([followUp.outcome, (await takeLate(raw, FACILITIES)).outcome]).toEqual([
    'created',
    'duplicate',
  ]);
  await takeLate(answer(to('emma'), EMMA, 'Really'));
  expect(await ticket(followUp.ticketId)).toMatchObject({
    messages: ['Emma Clarke: It is back', 'Emma Clarke: Really'],
    copied: ['Eric Dahl'],
  });
  expect((await ticket(ticketId)).status).toBe('Closed');
});

test('while the assignee is away the queue hears of a reply, and while all are, the managers', async () => {
  const { path, to } = await conversation();
  await desk.tom.submit(path, 'Claim this ticket');
  const backOn = new Date(Date.now() + 3 * DAY).toISOString().slice(0, 10);
  async function toldOfReply() {
    await desk.mail();
    await take(answer(to('emma'), EMMA, 'Hello?'));
    return readers(await desk.mail());
  }
  expect(await toldOfReply()).toEqual(['tom']);
  await desk.tom.submit('/profile', 'Save', { backOn });
  expect(await toldOfReply()).toEqual(['tina', 'tom']);
  await desk.tina.submit('/profile', 'Save', { backOn });
  expect(await toldOfReply()).toEqual(['maria', 'tina', 'tom']);
  desk.advance(4 * DAY);
  expect(await toldOfReply()).toEqual(['tom']);
});
