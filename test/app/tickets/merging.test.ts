import { beforeAll, expect, test } from 'vitest';
import { addPerson } from '../../../src/people/profiles/people.ts';
import { HOUR } from '../../../src/platform/util/time.ts';
import { DESK } from '../../../src/platform/web/user.ts';
import { loadFields } from '../../../src/setup/fields/fields.ts';
import { changeTicket } from '../../../src/tickets/core/changes.ts';
import { mailTo, numberOf, useDesk } from '../../support/desk.ts';

const desk = useDesk({ at: '2031-01-06T12:00Z' });

beforeAll(() =>
  desk.maria.submit('/admin/service-levels/new', 'Save', { name: 'All', resolve: '8 h' }),
);

async function ticket(edits = {}, fields = {}) {
  const path = await desk.file(desk.emma, 'Outage', fields);
  expect((await desk.maria.submit(path, 'Save changes', edits)).errors).toEqual([]);
  return path;
}

/** What the preview listed, the merged ticket, and what its history says was not kept. */
async function merge(source, target) {
  const preview = await desk.maria.submit(source, 'Merge into it', { other: numberOf(target) });
  const page = await preview.press('Merge');
  expect(page.path).toBe(target);
  const lost = page
    .all('.change')
    .flatMap((line) => /did not keep from ticket \d+: (.*) ·/.exec(line)?.[1] ?? []);
  const listed = preview.all('form.card li');
  expect(listed).toEqual(expect.arrayContaining(lost));
  return { page, lost, listed };
}

test('the higher priority and the only assignee are kept', async () => {
  const target = await ticket();
  const source = await ticket({ priorityId: 'Urgent', assigneeId: 'Tina Nair' });
  const { page, listed, lost } = await merge(source, target);
  expect([page.value('priorityId'), page.value('assigneeId'), listed, lost]).toEqual([
    'Urgent',
    'Tina Nair',
    ['Its higher priority, Urgent', 'Its assignee, Tina Nair'],
    [],
  ]);
});

test('a contact address that gets no more mail is named', async () => {
  const source = await ticket({}, { email: 'home@example.com' });
  const { lost } = await merge(source, await ticket());
  expect(lost).toEqual(['Its contact address, home@example.com, which gets no more mail']);
});

test('a lower priority gives way, and a second assignee is named', async () => {
  const target = await ticket({ priorityId: 'High', assigneeId: 'Tom Okafor' });
  const { page, lost } = await merge(await ticket({ assigneeId: 'Tina Nair' }), target);
  expect([page.value('priorityId'), page.value('assigneeId'), lost]).toEqual([
    'High',
    'Tom Okafor',
    ['Its assignee, Tina Nair: Tom Okafor stays assigned'],
  ]);
  expect((await desk.emma.get(target)).text).not.toContain('did not keep');
});

test('an assignee who does not work the queue is not brought in', async () => {
  const target = await ticket();
  const source = await ticket({ assigneeId: 'Oscar Berg' }, { categoryId: 'Facilities' });
  expect((await merge(source, target)).lost).toEqual([
    'Its assignee, Oscar Berg, who does not work IT support',
    'Its category, Facilities',
  ]);
  expect((await desk.oscar.get(target)).status).toBe(404);
});

test('a snooze, an earlier deadline and tags past the limit are named', async () => {
  const source = await ticket({ snooze: '2031-02-01', tags: 'x, y' });
  desk.advance(2 * HOUR);
  const target = await ticket({ tags: Array.from({ length: 19 }, (_, at) => `t${at}`).join() });
  expect((await merge(source, target)).lost).toEqual([
    'Its snooze until 2031-02-01',
    'Its tag “y”: a ticket has at most 20',
    'Its deadline, which is 2 h earlier',
  ]);
});

test('conflicting answers stay readable, however long', async () => {
  const [steps, severity] = (await loadFields(desk.services)).map(({ id }) => id).sort();
  const answered = async (...values) => {
    const path = await ticket();
    const answers = new Map([steps, severity].map((id, at) => [id, values[at]]));
    await changeTicket(desk.services, DESK, numberOf(path), () => ({ answers }));
    return path;
  };
  const long = 'Click twice. '.repeat(100).trim();
  const target = await answered('Click', 'Minor');
  const { page, lost } = await merge(await answered(long, 'Cosmetic'), target);
  expect(lost.sort()).toEqual([
    'Its different answer to Severity, “Cosmetic”',
    'Its different answer to Steps to reproduce, which goes into a note',
  ]);
  expect(page.all('.note .text')).toEqual([expect.stringContaining(long)]);
});

test('those past the limit of followers are named, and the requester comes first', async () => {
  const target = await ticket();
  const followers = [];
  for (let at = 0; at < 99; at++) {
    const account = { login: `f${at}`, firstName: 'F', lastName: String(at), email: '' };
    const blank = { phone: '', department: '', title: '', role: 'employee', queueIds: [] };
    const id = await addPerson(desk.services, undefined, { ...account, ...blank });
    followers.push({ id, name: account.login, email: '' });
  }
  await changeTicket(desk.services, DESK, numberOf(target), () => ({ followers }));
  const source = await desk.file(desk.eric, 'Same here');
  await desk.eric.submit(source, 'Copy in', { copy: 'oscar' });
  expect((await merge(source, target)).lost).toEqual([
    'Oscar Berg’s access: at most 100 people can be copied in',
  ]);
  expect((await desk.eric.get(target)).status).toBe(200);
});

test('assets move, each once, and a rating is named as lost', async () => {
  const [source, target] = [await ticket({ statusId: 'Resolved' }), await ticket()];
  for (const tag of ['PC-1', 'PC-2']) {
    await desk.tom.submit('/assets/new', 'Save', { tag, model: 'Laptop' });
    await desk.tom.post(`${source}/assets`, { asset: tag });
  }
  await desk.tom.post(`${target}/assets`, { asset: 'PC-1' });
  await (await (await desk.emma.get(source)).follow('Good')).press('Send rating');
  expect((await desk.tom.get(source)).all('.facts dd')).toContain('4 of 5');

  const { page, listed, lost } = await merge(source, target);
  expect([listed.includes('Its 2 assets'), lost]).toEqual([true, ['Its rating, 4 of 5']]);
  expect(page.$('main a[href^="/assets/"]')).toHaveLength(2);
});

test('the assignee hears of a merge that reopens their ticket', async () => {
  const target = await ticket({ assigneeId: 'Tina Nair', statusId: 'Closed' });
  const source = await ticket();
  await desk.mail();
  await merge(source, target);
  expect(mailTo(await desk.mail(), 'tina')).toHaveLength(1);
});
