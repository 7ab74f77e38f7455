import { expect, test } from 'vitest';
import { HOUR, MINUTE } from '../../../src/platform/util/time.ts';
import { mailTo, startDesk } from '../../support/desk.ts';

/** An Urgent ticket, filed at noon, with an hour to be resolved. Any other priority has ten. */
async function urgentTicket(warn = '') {
  const desk = await startDesk({ at: '2031-01-06T12:00Z', env: { SESSION_HOURS: '2000' } });
  const level = (fields) => desk.maria.submit('/admin/service-levels/new', 'Save', fields);
  await level({ name: 'Urgent', priorityId: 'Urgent', resolve: '1 h', warn });
  await level({ name: 'Usual', resolve: '10 h', warn });
  const path = await desk.file(desk.emma, 'Smoke');
  const edit = (fields) => desk.tom.submit(path, 'Save changes', fields);
  await edit({ priorityId: 'Urgent' });

  async function alarmsAfter(time) {
    desk.advance(time);
    const mails = [...(await desk.mail()), ...(await desk.mail())];
    return mailTo(mails, 'tina').flatMap(({ text }) => /missed|close to/.exec(text)?.[0] ?? []);
  }
  const due = async () => (await desk.tom.get(path)).$('.due').attr('datetime')?.slice(11, 16);
  return { desk, path, edit, alarmsAfter, due };
}

test('a new deadline is warned of and reported again, once', async () => {
  const { edit, alarmsAfter } = await urgentTicket('30');
  expect(await alarmsAfter(2 * HOUR)).toEqual(['missed']);
  await edit({ priorityId: 'Low' });
  const heard = [];
  for (const minutes of [1, 450, 30, 60]) heard.push(await alarmsAfter(minutes * MINUTE));
  expect(heard).toEqual([[], ['close to'], ['missed'], []]);
});

test('so is one from a changed policy, however late the desk looks', async () => {
  const { desk, alarmsAfter } = await urgentTicket();
  expect(await alarmsAfter(2 * HOUR)).toEqual(['missed']);
  await desk.maria.submit('/admin/service-levels/1', 'Save', { resolve: '3 h' });
  expect([await alarmsAfter(2 * HOUR), await alarmsAfter(HOUR)]).toEqual([['missed'], []]);
});

test('so is one that a ticket has once it is reopened', async () => {
  const { desk, path, edit, alarmsAfter } = await urgentTicket();
  expect(await alarmsAfter(2 * HOUR)).toEqual(['missed']);
  await edit({ statusId: 'Resolved', priorityId: 'Low' });
  expect(await alarmsAfter(20 * HOUR)).toEqual([]);
  await desk.emma.submit(path, 'Reopen ticket');
  expect([await alarmsAfter(7 * HOUR), await alarmsAfter(HOUR)]).toEqual([[], ['missed']]);
});

test('a ticket that is only edited, paused or reconsidered is not reported again', async () => {
  const { desk, edit, alarmsAfter } = await urgentTicket('30');
  expect(await alarmsAfter(2 * HOUR)).toEqual(['missed']);
  for (const fields of [
    { tags: 'a' },
    { statusId: 'Waiting for requester' },
    { statusId: 'New' },
  ]) {
    await edit(fields);
    expect(await alarmsAfter(HOUR)).toEqual([]);
  }
  await desk.maria.submit('/admin/service-levels/2', 'Save', { resolve: '20 h' });
  expect(await alarmsAfter(HOUR)).toEqual([]);
});

test('a manager says which statuses stop the clock, and open tickets follow', async () => {
  const { desk, edit, alarmsAfter, due } = await urgentTicket();
  const pageOf = async (name) => `/admin/lists/statuses/${await desk.itemId(name)}`;
  const [held, waiting] = [await pageOf('On hold'), await pageOf('Waiting for requester')];
  await edit({ statusId: 'On hold' });
  await alarmsAfter(15 * MINUTE);
  expect(await due()).toBe('13:00');

  const list = await desk.maria.submit(held, 'Save', { stopsClock: 'Stops' });
  expect(list.all('.rows .badge')).toEqual(['Stops the clock', 'Stops the clock']);
  expect([await alarmsAfter(2 * HOUR), await due()]).toEqual([[], undefined]);
  await desk.maria.post(held, { name: 'With a supplier' });
  expect((await desk.maria.get(held)).value('stopsClock')).toBe('Stops');

  await edit({ statusId: 'Waiting for requester' });
  await desk.maria.submit(waiting, 'Save', { stopsClock: 'Runs' });
  expect([await alarmsAfter(10 * MINUTE), await due()]).toEqual([[], '15:00']);
  expect(await alarmsAfter(HOUR)).toEqual(['missed']);
  expect((await desk.maria.get('/admin/audit')).text).toContain('Stops the clock: yes → no');

  const closed = await desk.maria.post(await pageOf('Closed'), { name: 'Shut', stopsClock: 'no' });
  expect(closed.errors).toEqual(['Only a status of open tickets can choose this']);
});

test('a new status stops the clock if it waits for the requester', async () => {
  const { desk, edit, due } = await urgentTicket();
  const dues = [];
  for (const state of ['waiting', 'held']) {
    await desk.maria.submit('/admin/lists/statuses', 'Add', { name: `Also ${state}`, state });
    await edit({ statusId: `Also ${state}` });
    dues.push(await due());
  }
  expect(dues).toEqual([undefined, '13:00']);
});
