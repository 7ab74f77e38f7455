import { beforeAll, expect, test } from 'vitest';
import { MINUTE } from '../../src/time.ts';
import { useDesk } from '../support/desk.ts';

const desk = useDesk();
const subjects = (page) => page.all('td.subject a');

beforeAll(async () => {
  const paths = {};
  for (const name of ['A', 'B', 'C', 'D']) paths[name] = await desk.file(desk.emma, name);
  await desk.file(desk.emma, 'Elsewhere', { categoryId: 'Facilities' });
  desk.advance(MINUTE);
  await desk.tom.submit(paths.B, 'Send and wait', {
    body: '?',
    assigneeId: 'Tom Okafor',
    priorityId: 'Low',
  });
  await desk.tom.submit(paths.D, 'Send and resolve', { body: 'Done' });
  desk.advance(MINUTE);
  await desk.tom.submit(paths.A, 'Save changes', {
    assigneeId: 'Tina Nair',
    categoryId: 'Network',
  });
});

test('the start page goes by role', async () => {
  const lands = async (login, path) => (await desk[login].get(path)).path;
  expect([await lands('emma', '/'), await lands('emma', '/console')]).toEqual(['/my', '/my']);
  expect([await lands('tom', '/'), await lands('maria', '/')]).toEqual(['/console', '/console']);
});

test('the User Console puts what waits for me first, and shows only mine', async () => {
  const page = await desk.emma.get('/my');
  expect(page.all('main h2, .rows a')).toEqual([
    'Waiting for you',
    'B',
    'Open',
    'A',
    'Elsewhere',
    'C',
    'Past',
    'D',
  ]);
  expect((await desk.eric.get('/my')).text).toContain('You have no tickets');
});

test.each([
  ['', ['A', 'B', 'C']],
  ['view=mine', ['B']],
  ['view=unassigned', ['C']],
  ['view=done', ['D']],
  ['sort=quiet', ['C', 'B', 'A']],
  ['sort=newest', ['C', 'B', 'A']],
  ['sort=oldest', ['A', 'B', 'C']],
  ['sort=priority', ['A', 'C', 'B']],
])('/console?%s', async (query, expected) => {
  expect(subjects(await desk.tom.get(`/console?${query}`))).toEqual(expected);
});

test('filters narrow the list', async () => {
  const filtered = async (visitor, fields) =>
    subjects(await visitor.submit('/console', 'Apply', fields));
  expect(await filtered(desk.tom, { priorityId: 'Low' })).toEqual(['B']);
  expect(await filtered(desk.tom, { categoryId: 'Network' })).toEqual(['A']);
  expect(await filtered(desk.tom, { statusId: 'Waiting for requester' })).toEqual(['B']);
  expect(await filtered(desk.maria, { queueId: 'Facilities' })).toEqual(['Elsewhere']);
});

test('counts cover only the queues that one works', async () => {
  expect((await desk.tom.get('/console')).all('.tabs .count')).toEqual(['3', '1', '1']);
  expect((await desk.maria.get('/console')).all('.tabs .count')).toEqual(['4', '0', '2']);
  const idle = await desk.add('idle', { role: 'technician' });
  expect((await idle.get('/console')).text).toContain('You are in no queue yet');
});

test('a bad parameter is named', async () => {
  const page = await desk.tom.get('/console?page=0');
  expect([page.status, page.all('.lead')[0]]).toEqual([
    400,
    'The page must be a whole number from 1 to 1,000,000',
  ]);
});

test('pages hold every ticket once, and keep the order', async () => {
  for (let count = 0; count < 51; count++)
    await desk.file(desk.eric, `Many ${count}`, { categoryId: 'Facilities' });
  const first = await desk.oscar.get('/console?sort=oldest');
  const second = await first.follow('Next');
  expect(first.all('.pager span')).toEqual(['1–50 of 52']);
  expect(subjects(second)).toEqual(['Many 49', 'Many 50']);
});
