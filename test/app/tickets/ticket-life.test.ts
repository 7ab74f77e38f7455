import { describe, expect, test } from 'vitest';
import { HOUR, MINUTE } from '../../../src/platform/util/time.ts';
import { loadLists } from '../../../src/setup/lists/lists.ts';
import { changeTicket } from '../../../src/tickets/core/changes.ts';
import { numberOf, useDesk } from '../../support/desk.ts';

const desk = useDesk();
const statusOf = (page) => page.all('.heading .badge')[0];

test('a ticket is claimed, answered, resolved, reopened and closed', async () => {
  const path = await desk.file(desk.emma, 'The screen is black');
  expect(statusOf(await desk.tom.submit(path, 'Claim this ticket'))).toBe('In progress');
  await desk.tom.submit(path, 'Send and wait', { body: 'Is it plugged in?' });
  expect(statusOf(await desk.emma.get(path))).toBe('Waiting for you');
  expect(statusOf(await desk.emma.submit(path, 'Send reply', { body: 'Now it is' }))).toBe(
    'In progress',
  );
  expect(statusOf(await desk.tom.submit(path, 'Send and resolve', { body: 'Good' }))).toBe(
    'Resolved',
  );
  expect(statusOf(await desk.emma.submit(path, 'Reopen ticket'))).toBe('In progress');

  const closed = await desk.emma.submit(path, 'Close ticket', { body: 'Never mind' });
  expect(statusOf(closed)).toBe('Closed');
  expect(closed.all('.message .text')).toEqual([
    'The screen is black',
    'Is it plugged in?',
    'Now it is',
    'Good',
    'Never mind',
  ]);
  expect(closed.all('.change').slice(0, 2)).toEqual([
    'Tom Okafor took the ticket · just now',
    'Tom Okafor changed the status from New to In progress · just now',
  ]);
  expect(statusOf(await desk.emma.submit(path, 'Send reply', { body: 'It is back' }))).toBe(
    'In progress',
  );
});

describe('who sees what', () => {
  test('only the requester, the queue and managers find a ticket', async () => {
    const path = await desk.file(desk.emma, 'Private matter');
    const statuses = {};
    for (const login of ['emma', 'eric', 'tom', 'oscar', 'maria'])
      statuses[login] = (await desk[login].get(path)).status;
    expect(statuses).toEqual({ emma: 200, eric: 404, tom: 200, oscar: 404, maria: 200 });
    expect((await desk.oscar.get('/console?queueId=1')).text).not.toContain('Private matter');
    expect((await desk.eric.post(`${path}/messages`, { body: 'Hi' })).status).toBe(404);
  });

  test('a note leaves no trace for the requester, not even a time', async () => {
    const path = await desk.file(desk.eric, 'Slow laptop');
    desk.advance(HOUR);
    await desk.tom.submit(path, 'Add note', { kind: 'note', body: 'Too many games' });
    expect((await desk.tina.get(path)).all('.note .text')).toEqual(['Too many games']);
    expect((await desk.eric.get(path)).html).not.toMatch(/games|Okafor/);
    expect((await desk.eric.get('/my')).all('.rows time')).toEqual(['1 h ago']);
  });

  test('a technician is a plain requester in another queue', async () => {
    const path = await desk.file(desk.oscar, 'My own laptop');
    await desk.tom.submit(path, 'Add note', { kind: 'note', body: 'Careless colleague' });
    expect((await desk.oscar.get(path)).html).not.toContain('Careless');
    expect((await desk.oscar.post(`${path}/claim`)).status).toBe(403);
  });

  test('a requester can’t write notes or set fields', async () => {
    const path = await desk.file(desk.emma, 'Mine');
    for (const fields of [
      { kind: 'note', body: 'x' },
      { priorityId: await desk.itemId('Urgent') },
      { then: 'resolved' },
    ]) {
      expect((await desk.emma.post(`${path}/messages`, fields)).status).toBe(403);
    }
  });

  test('the procedure itself refuses what the pages would', async () => {
    const id = numberOf(await desk.file(desk.emma, 'Mine again'));
    const emma = { id: desk.ids.emma, name: 'Emma', role: 'manager' };
    const priorityId = (await loadLists(desk.services)).all('priority')[0].id;
    await expect(changeTicket(desk.services, emma, id, () => ({ priorityId }))).rejects.toThrow(
      'Only those who work',
    );
  });
});

describe('working at the same time', () => {
  test('of two claims, one wins and the other is told who', async () => {
    const path = await desk.file(desk.emma, 'Contested');
    const pages = [await desk.tom.get(path), await desk.tina.get(path)];
    // Both have read the ticket before either writes.
    const waiting = [];
    desk.watch.before = (name) =>
      name === 'ticket_change' &&
      new Promise((go) => waiting.push(go) === 2 && waiting.forEach((each) => each()));
    const results = await Promise.all(pages.map((page) => page.press('Claim this ticket')));
    desk.watch.before = undefined;

    const [winner, loser] = results.sort((a, b) => a.status - b.status);
    expect([winner.status, loser.status]).toEqual([200, 409]);
    expect(loser.errors).toEqual([`${winner.value('assigneeId')} has already taken this ticket`]);
    expect(loser.all('.change').filter((text) => text.includes('took'))).toHaveLength(1);
  });

  test('simultaneous replies are all kept, and a repeated one once', async () => {
    const path = await desk.file(desk.emma, 'Busy');
    const page = await desk.tom.get(path);
    await Promise.all([...'abcdeaa'].map((body) => page.press('Send reply', { body })));
    expect((await desk.tom.get(path)).all('.reply .text').sort()).toEqual([...'abcde']);
  });

  test('a reply from a stale page keeps a colleague’s change', async () => {
    const path = await desk.file(desk.emma, 'Stale');
    const stale = await desk.tom.get(path);
    await desk.tina.submit(path, 'Save changes', {
      priorityId: 'Urgent',
      assigneeId: 'Tina Nair',
      statusId: 'On hold',
    });
    const page = await stale.press('Send reply', { body: 'Hello', categoryId: 'Network' });
    expect(
      ['priorityId', 'assigneeId', 'statusId', 'categoryId'].map((name) => page.value(name)),
    ).toEqual(['Urgent', 'Tina Nair', 'On hold', 'Network']);
  });

  test('a clash over one field is pointed out, with the text kept', async () => {
    const path = await desk.file(desk.emma, 'Clash');
    const stale = await desk.tom.get(path);
    await desk.tina.submit(path, 'Save changes', { priorityId: 'Urgent', assigneeId: 'Tina Nair' });
    const refused = await stale.press('Send reply', { body: 'Long answer', priorityId: 'Low' });
    expect(refused.errors[0]).toContain('the priority became “Urgent”');
    const page = await refused.press('Send reply');
    expect([
      page.value('priorityId'),
      page.value('assigneeId'),
      ...page.all('.reply .text'),
    ]).toEqual(['Low', 'Tina Nair', 'Long answer']);
  });
});

test('claiming keeps a half-written note in its box, unsent', async () => {
  const path = await desk.file(desk.emma, 'Draft');
  const page = await desk.tom.submit(path, 'Claim this ticket', {
    body: 'Half a thought',
    kind: 'note',
  });
  expect([page.value('body'), page.value('kind')]).toEqual(['Half a thought', 'note']);
  expect(page.all('.message')).toHaveLength(1);
});

test('a category in another queue moves the ticket there, unassigned', async () => {
  const path = await desk.file(desk.emma, 'Broken chair');
  await desk.tom.submit(path, 'Claim this ticket');
  expect(
    (await desk.tom.submit(path, 'Save changes', { categoryId: 'Facilities' })).notice,
  ).toContain('moved to a queue');
  expect((await desk.oscar.get(path)).value('assigneeId')).toBe('Nobody');
  const refused = await desk.oscar.submit(path, 'Save changes', { assigneeId: desk.ids.tom });
  expect(refused.errors).toEqual(['Choose someone who works the queue “Facilities”']);
});

test('tickets of someone who leaves a queue become unassigned', async () => {
  const leaver = await desk.add('leaver', { role: 'technician', queueIds: [1] });
  const path = await desk.file(desk.emma, 'Left behind');
  await leaver.submit(path, 'Claim this ticket');
  await desk.maria.submit(`/admin/people/${desk.ids.leaver}`, 'Save', { queueIds: [] });
  desk.advance(2 * MINUTE);
  await desk.mail();
  const page = await desk.tom.get(path);
  expect([page.value('assigneeId'), page.all('.change').at(-1)]).toEqual([
    'Nobody',
    'The desk unassigned leaver Tester · just now',
  ]);
});

test('a long timeline is paged', async () => {
  const path = await desk.file(desk.emma, 'The beginning');
  const emma = { id: desk.ids.emma, name: 'Emma' };
  for (let count = 1; count <= 200; count++) {
    await changeTicket(desk.services, emma, numberOf(path), () => ({
      message: { kind: 'reply', body: `#${count}` },
      unsent: 'all',
    }));
  }
  const latest = await desk.emma.get(path);
  expect(latest.all('.message .text').at(-1)).toBe('#200');
  expect((await latest.follow('Show earlier messages')).all('.message .text')).toEqual([
    'The beginning',
  ]);
});
