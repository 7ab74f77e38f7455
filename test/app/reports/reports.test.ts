import { parse } from 'csv-parse/sync';
import { beforeAll, expect, test } from 'vitest';
import { useDesk } from '../../support/desk.ts';

// Auckland is 12 hours ahead of UTC in June. All times below are local.
const desk = useDesk({
  at: '2031-06-01T00:00+12:00',
  env: { TIME_ZONE: 'Pacific/Auckland', SESSION_HOURS: '2000' },
});
const at = (time) => desk.setClock(`2031-06-${time}+12:00`);
const PERIOD = '/reports?from=2031-06-02&to=2031-06-04';
const table = async (id, more = '') =>
  parse((await desk.maria.get(`${PERIOD}&csv=${id}${more}`)).bytes, { bom: true })
    .slice(1)
    .map((row) => row.join(' '));

async function rate(path, answer) {
  await (await (await desk.emma.get(path)).follow(answer)).press('Send rating');
}

beforeAll(async () => {
  await desk.maria.submit('/admin/service-levels/new', 'Save', {
    name: 'All',
    reply: '30',
    resolve: '2h',
  });
  await desk.maria.submit('/admin/fields/new', 'Save', {
    name: 'Feature',
    kind: 'choice',
    choices: '=Login\nExport',
    place: 'IT support',
  });
  at('01T23:50');
  const early = await desk.file(desk.emma, 'Before the period');
  at('02T00:10');
  const quick = await desk.file(desk.emma, 'Quick', { f5: '=Login' });
  at('02T00:20');
  // Early: replied and resolved after 30 minutes. Quick: after 10.
  for (const path of [early, quick])
    await desk.tom.submit(path, 'Send and resolve', {
      body: 'Done',
      assigneeId: 'Tom Okafor',
      minutes: '5',
    });
  await rate(quick, 'Excellent');

  // Slow: a reply after 60, then 23 hours of waiting that don't count, 30 more, a reopening, and 90 more.
  at('03T09:00');
  const slow = await desk.file(desk.emma, 'Slow', { categoryId: 'Network', f5: 'Export' });
  at('03T10:00');
  await desk.tina.submit(slow, 'Send and wait', {
    body: '?',
    assigneeId: 'Tina Nair',
    minutes: '20',
  });
  at('04T09:00');
  await desk.emma.submit(slow, 'Send reply', { body: '!' });
  at('04T09:30');
  await desk.tina.submit(slow, 'Send and resolve');
  at('04T10:00');
  await desk.emma.submit(slow, 'Reopen ticket');
  at('04T11:30');
  await desk.tina.submit(slow, 'Send and resolve');
  await rate(slow, 'Poor');

  at('04T23:59');
  await desk.file(desk.eric, 'Untouched', { categoryId: 'Facilities' });
  at('05T08:00');
  await desk.file(desk.eric, 'After the period');
});

test('the summary', async () => {
  // Filed 3, resolved 3; replies 10 and 60; resolutions 10, 30 and 180; 1 of 2 and 2 of 3 on time.
  expect(await table('summary')).toEqual([
    '2031-06-02 to 2031-06-04 3 3 10 60 30 180 50 67 1 3.5 30',
  ]);
  expect(await table('summary', '&queueId=2')).toEqual(['2031-06-02 to 2031-06-04 1 0       0  0']);
});

test('days are cut in the desk’s zone', async () => {
  expect(await table('flow')).toEqual(['2 Jun 1 2', '3 Jun 1 0', '4 Jun 1 1']);
  expect(await table('backlog')).toEqual([
    'Today 1',
    '1 to 3 days 1',
    '4 to 7 days 0',
    '8 to 30 days 0',
    'Older 0',
  ]);
});

test('each grouping', async () => {
  expect(await table('groups', '&by=technician')).toEqual([
    'None 1 0       0  0',
    'Tina Nair 1 1 60 60 180 180 0 0 1 2 20',
    'Tom Okafor 1 2 10 10 10 30 100 100 0 5 10',
  ]);
  const filed = async (by) =>
    (await table('groups', `&by=${by}`)).map((row) => /^\D+\d+/.exec(row)[0]);
  expect(await filed('queue')).toEqual(['IT support 2', 'Facilities 1']);
  expect(await filed('category')).toEqual(['Facilities 1', 'General 1', 'Network 1']);
  expect(await filed('location')).toEqual(['Main office 3']);
  expect(await filed('status')).toEqual(['Resolved 2', 'New 1']);
  expect(await filed('f5')).toEqual(["'=Login 1", 'Export 1']);
});

test('a figure leads to its tickets, and the first screen says what needs doing', async () => {
  const page = await desk.maria.get(`${PERIOD}&by=technician`);
  const behind = async (selector, place) =>
    (await desk.maria.get(page.$(selector).eq(place).attr('href'))).all('td.subject a');
  expect(await behind('#summary a', 1)).toEqual(['Slow', 'Quick', 'Before the period']);
  expect([
    await behind('#summary a', 7),
    await behind('#groups tbody a', 0),
    await behind('#flow tbody a', 0),
  ]).toEqual([['Slow'], ['Untouched'], ['Quick']]);
  expect(page.all('.needs li')).toEqual([
    '1 Overdue',
    '2 Due by tonight',
    '2 Unassigned',
    '0 Urgent and open',
    '1 Rated poorly this week',
  ]);
});

test('the page says SLA and CSAT, and the CSV keeps its headers', async () => {
  expect((await desk.maria.get(PERIOD)).all('#summary li')).toEqual(
    expect.arrayContaining([
      '50% First reply SLA met',
      '67% Resolution SLA met',
      '3.5 CSAT rating, out of 5',
    ]),
  );
  const [header] = parse((await desk.maria.get(`${PERIOD}&csv=summary`)).bytes, { bom: true });
  expect(header.slice(7, 11)).toEqual([
    'Replies on time (%)',
    'Resolved on time (%)',
    'Reopened',
    'Rating, out of 5',
  ]);
});
