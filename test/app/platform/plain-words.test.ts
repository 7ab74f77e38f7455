import { expect, test } from 'vitest';
import { personSourceSet } from '../../../src/people/profiles/procedures.ts';
import { numberOf, startDesk, useDesk } from '../../support/desk.ts';

const desk = useDesk();

test('a length of time can be written out, but not in days', async () => {
  const typed = {
    name: 'All',
    reply: '1 hour',
    resolve: '2 hours and 30 minutes',
    warn: '30 minutes',
  };
  const refused = await desk.maria.submit('/admin/service-levels/new', 'Save', {
    ...typed,
    resolve: '2 days',
  });
  expect(refused.errors).toEqual([expect.stringContaining('24 hours or one working day')]);
  const saved = await (await refused.press('Save', typed)).follow('All');
  expect(['reply', 'resolve', 'warn'].map((name) => saved.value(name))).toEqual([
    '1 h',
    '2 h 30 min',
    '30 min',
  ]);
});

test('a desk that sends no mail does not claim to have sent any', async () => {
  const quiet = await startDesk({ env: { SMTP_URL: '', SIGN_UP_DOMAINS: 'example.com' } });
  const person = { firstName: 'Nia', lastName: 'Cole', login: 'nia', email: 'nia@example.com' };
  const email = { email: 'new@example.com' };
  await quiet.services.db.call(personSourceSet, { id: quiet.ids.emma, source: 'external' });
  const pages = [
    await quiet.maria.submit('/admin/people/new', 'Save', person),
    await quiet.stranger().post('/password', email),
    await quiet.stranger().post('/sign-up', email),
    await quiet.emma.submit('/profile', 'Save', email),
  ];
  for (const { notice } of pages) expect(notice).toContain('waits in the outbox');
  expect((await desk.maria.submit('/admin/people/new', 'Save', person)).notice).toContain(
    'on its way',
  );
});

test('a finished ticket that nobody took is not with “Nobody yet”', async () => {
  const path = await desk.file(desk.emma, 'It mended itself');
  expect((await desk.emma.get(path)).text).toContain('Nobody yet');
  expect((await desk.emma.submit(path, 'Close ticket')).text).not.toContain('Nobody yet');
});

test('taking a new ticket opens it, however it is taken', async () => {
  const [bulk, single, given] = [
    await desk.file(desk.emma, 'A'),
    await desk.file(desk.emma, 'B'),
    await desk.file(desk.emma, 'C'),
  ];
  await desk.tom.post('/console/changes', { ids: numberOf(bulk), setAssignee: desk.ids.tom });
  await desk.tom.submit(single, 'Save changes', { assigneeId: 'Tom Okafor' });
  await desk.tom.submit(given, 'Save changes', { assigneeId: 'Tina Nair' });
  const pages = await Promise.all([bulk, single, given].map((path) => desk.tom.get(path)));
  expect(pages.map((page) => page.value('statusId'))).toEqual([
    'In progress',
    'In progress',
    'New',
  ]);
});

test('history that a merge moved names the ticket that it happened to', async () => {
  const [source, target] = [
    await desk.file(desk.emma, 'Twice'),
    await desk.file(desk.emma, 'Once'),
  ];
  await desk.tom.submit(source, 'Claim this ticket');
  const merged = await desk.tom.post(`${source}/merge`, { other: numberOf(target) });
  const changes = merged.all('.change');
  expect(changes[0]).toContain(`On ticket ${numberOf(source)}, before the merge: Tom Okafor took`);
  expect(changes.at(-1)).toMatch(/^Tom Okafor merged/);
});

test('an empty console speaks of filters only when one is set', async () => {
  const empty = async (path) => (await desk.oscar.get(path)).all('.empty')[0];
  expect(await empty('/console')).toMatch(/^No open tickets.*Add a ticket$/);
  expect(await empty('/console?view=mine')).not.toContain('filter');
  expect(await empty('/console?tag=vpn')).toContain('take out a filter');
});

test('the menu marks the section of a page that it does not list', async () => {
  const ticket = await desk.file(desk.emma, 'Where am I?');
  const article = await desk.tom.submit('/kb/new', 'Save', { title: 'Here', body: 'Text' });
  const marked = async (who, path) => (await who.get(path)).all('.menu [aria-current]');
  expect([
    await marked(desk.tom, ticket),
    await marked(desk.tom, `${ticket}/strike`),
    await marked(desk.emma, ticket),
    await marked(desk.tom, '/orders'),
    await marked(desk.tom, `/posts/${article.id}/edit`),
  ]).toEqual([['All open'], ['All open'], ['My tickets'], ['Shop'], ['Knowledge base']]);
});

test('the audit log names a line manager', async () => {
  await desk.maria.submit(`/admin/people/${desk.ids.emma}`, 'Save', { lineManager: 'eric' });
  expect((await desk.maria.get('/admin/audit')).text).toContain('Line manager: none → Eric Dahl');
});
