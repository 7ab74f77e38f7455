import fc from 'fast-check';
import { beforeAll, expect, test } from 'vitest';
import { MINUTE } from '../../../src/platform/util/time.ts';
import { startDesk, useDesk } from '../../support/desk.ts';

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
  expect(await filtered(desk.maria, { assigneeId: 'Tina Nair' })).toEqual(['A']);
});

test('counts cover only the queues that one works', async () => {
  expect((await desk.tom.get('/console')).all('.views .count')).toEqual(['3', '1', '1', '0']);
  expect((await desk.maria.get('/console')).all('.views .count')).toEqual(['4', '0', '2', '0']);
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

test('a deep page holds the same tickets from either end of the list', async () => {
  const large = await startDesk();
  await large.file(large.emma, 'One of many');
  const columns = `version, subject, requester_id, queue_id, category_id, priority_id, status_id,
    stage, contact_name, contact_phone, created_at, updated_at, public_at`;
  for (let round = 0; round < 13; round++)
    await large.storage.query(`INSERT INTO ticket (${columns}) SELECT ${columns} FROM ticket`);
  const ids = (await large.storage.query('SELECT id FROM ticket ORDER BY id')).map(({ id }) => id);

  const orders = { 'view=all': ids.toReversed(), 'sort=quiet': ids, 'tag=none': [] };
  for (const [query, expected] of Object.entries(orders)) {
    for (const number of [41, 82, 83, 163, 164, 165]) {
      const page = await large.tom.get(`/console?${query}&page=${number}`);
      expect(page.all('td.number').map(Number)).toEqual(
        expected.slice(50 * (number - 1), 50 * number),
      );
      expect(page.all('h1 .count')).toEqual([expected.length.toLocaleString('en')]);
    }
  }
});

test('the queue switcher remembers, and an address can override it', async () => {
  await desk.maria.submit('/console', 'Switch', { queue: 'IT support' });
  expect(subjects(await (await desk.signIn('maria')).get('/console'))).toEqual(['A', 'B', 'C']);
  expect((await desk.maria.get('/console?queueId=all')).all('h1')).toEqual(['All open 55']);
});

test('a saved view is in the side bar with its count, for those it is shared with', async () => {
  const low = `/console?priorityId=${await desk.itemId('Low')}`;
  await desk.tom.submit(low, 'Save view', { name: 'Easy', shared: 'on' });
  await desk.tom.submit('/console?view=done', 'Save view', { name: 'Private' });
  const saved = async (visitor) => (await visitor.get('/console')).all('.views a').slice(4);
  expect([await saved(desk.tom), await saved(desk.tina), await saved(desk.oscar)]).toEqual([
    ['Easy 1', 'Private 1'],
    ['Easy 1'],
    ['Easy 0'],
  ]);
  expect((await desk.tina.submit(low, 'Save view', { name: 'EASY' })).errors[0]).toContain(
    'already a view',
  );
  expect((await desk.tina.post('/views/1/removal')).status).toBe(404);
  await (await (await desk.tom.get('/console')).follow('Easy 1')).press('Delete this view');
  expect(await saved(desk.tina)).toEqual([]);
});

test('every filter’s count is the length of its list', async () => {
  const ids = async (...names) =>
    fc.constantFrom('', ...(await Promise.all(names.map((name) => desk.itemId(name)))));
  const filters = fc.record({
    view: fc.constantFrom('open', 'mine', 'unassigned', 'following', 'snoozed', 'done', 'all'),
    sort: fc.constantFrom('updated', 'quiet', 'newest', 'oldest', 'priority'),
    priorityId: await ids('Low', 'Normal'),
    categoryId: await ids('General', 'Network'),
    from: fc.constantFrom('', '', '2020-01-01', '2999-01-01'),
  });
  const agrees = async (filter) => {
    const page = await desk.tom.get(`/console?${new URLSearchParams(filter)}`);
    expect(page.all('h1 .count')).toEqual([String(subjects(page).length)]);
  };
  await fc.assert(fc.asyncProperty(filters, agrees), { seed: 7, numRuns: 60 });
});

test('the busiest pages take three round trips at most', async () => {
  const form = await desk.emma.get('/tickets/new');
  // The first request after a change to the set-up reads that too.
  await desk.tom.get(await desk.file(desk.emma, 'Warming up'));
  const token = form.value('_csrf');
  for (const load of [
    () => desk.tom.get('/console'),
    () => desk.tina.get('/tickets/2'),
    () => desk.tom.get('/search?q=warming'),
    () =>
      desk.emma.request('/tickets', {
        method: 'POST',
        follow: false,
        body: new URLSearchParams({ _csrf: token, description: 'Counted' }),
      }),
  ]) {
    desk.watch.calls.length = 0;
    expect((await load()).status).toBeLessThan(400);
    expect(desk.watch.calls.length, desk.watch.calls.join()).toBeLessThanOrEqual(3);
  }
});

test('a capability’s own flags filter the list, and an unknown one is neither used nor saved', async () => {
  const own = await startDesk();
  for (const [subject, score] of [['Happy', '5'], ['Cross', '1'], ['Silent']]) {
    const path = await own.file(own.emma, subject);
    await own.tom.post(`${path}/messages`, { then: 'resolved' });
    const link = (await own.emma.get(path)).$('a[href*="/ratings"]').attr('href');
    if (score) await own.emma.post(link, { score });
  }
  const listed = async (flag) =>
    (await own.tom.get(`/console?view=done&flag=${flag}`)).text.match(/Happy|Cross|Silent/g).sort();
  expect(await listed('rated')).toEqual(['Cross', 'Happy']);
  expect(await listed('unhappy')).toEqual(['Cross']);

  const refused = await own.tom.get('/console?flag=odd');
  expect([refused.status, refused.text]).toEqual([400, expect.stringContaining('no such filter')]);
  await own.tom.post('/views', { name: 'Odd', query: 'flag=odd', shared: 'on' });
  expect((await own.tina.get('/console')).status).toBe(200);
});

test('the filter bar follows the query, the reader’s queues and the set-up', async () => {
  const own = await startDesk();
  const categories = async (visitor) =>
    (await visitor.get('/console')).all('.filters:not(.bulk) [name=categoryId] option');
  const shared = await categories(own.maria);
  expect(shared).toContain('Facilities');
  expect(await categories(own.tom)).not.toContain('Facilities');
  expect((await own.tom.get('/console?tag=dock')).value('tag')).toBe('dock');
  expect((await own.tom.get('/console')).value('tag')).toBe('');
  await own.maria.post('/admin/lists/categories', { name: 'Drones', queueId: 1 });
  expect(await categories(own.maria)).toContain('Drones');
});
