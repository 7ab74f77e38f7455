import { expect, test } from 'vitest';
import { DAY } from '../../../src/platform/util/time.ts';
import { apiOf } from '../../support/api.ts';
import { numberOf, startDesk } from '../../support/desk.ts';
import { png } from '../../support/pictures.ts';

/** Oscar drafts article 1 from a ticket of Facilities, which Tom does not work. */
async function drafted() {
  const desk = await startDesk({ env: { SESSION_HOURS: '2000' } });
  const [{ id: categoryId }] = await desk.storage.query(
    'SELECT id FROM list_item WHERE queue_id = 2',
  );
  const path = await desk.file(desk.emma, 'My grievance about parking', { categoryId });
  await desk.oscar.post(`${path}/messages`, { body: 'Use the yard', then: 'resolved' });
  await desk.oscar.post(`${path}/draft`);
  return { desk, path };
}

const publish = (desk, fields) =>
  desk.oscar.submit('/posts/1/edit', 'Save', {
    title: 'Parking',
    body: 'Use the yard',
    published: 'on',
    ...fields,
  });

const PAGES = ['/kb', '/kb/1', '/posts/1/edit', '/posts/1/revisions?version=1', '/search?q=yard'];

/** The places in which a person finds the ticket's words as an article's. */
async function sightings(desk, login) {
  const api = await apiOf(desk, login);
  const seen = [];
  for (const path of PAGES) {
    const { $, text } = await desk[login].get(path);
    const shown = path.startsWith('/search') ? $('a[href^="/kb/1"]').text() : text;
    if (shown.includes('grievance')) seen.push(path);
  }
  for (const route of ['GET /articles', 'GET /articles/1'])
    if (JSON.stringify((await api(route)).body).includes('grievance')) seen.push(route);
  return seen;
}
const EVERYWHERE = [...PAGES, 'GET /articles', 'GET /articles/1'];

test('a draft is for those who work its ticket', async () => {
  const { desk } = await drafted();
  expect(await sightings(desk, 'oscar')).toEqual(EVERYWHERE);
  expect(await sightings(desk, 'maria')).toEqual(EVERYWHERE);
  expect(await sightings(desk, 'tom')).toEqual([]);
  for (const path of ['/posts/1', '/posts/1/removal', '/posts/1/revisions/1', '/kb/1/votes'])
    expect((await desk.tom.post(path, { title: 'x', body: 'x', version: 1 })).status).toBe(404);
});

test('so is one that is to be published later', async () => {
  const { desk } = await drafted();
  const publishOn = new Date(Date.now() + 3 * DAY).toISOString().slice(0, 10);
  await publish(desk, { publishOn });
  expect((await desk.tom.get('/kb/1')).status).toBe(404);
  desk.advance(4 * DAY);
  expect((await desk.tom.get('/posts/1/edit')).value('title')).toBe('Parking');
});

test('publishing opens neither its earlier revisions nor their pictures', async () => {
  const { desk } = await drafted();
  await desk.oscar.submit('/posts/1/edit', 'Save', { upload: await png() });
  await publish(desk, { upload: await png() });
  await desk.tom.submit('/posts/1/edit', 'Save', { title: 'Where to park' });

  expect(await sightings(desk, 'tom')).toEqual([]);
  expect((await desk.tom.get('/posts/1/revisions')).all('.rows a')).toEqual([
    'Revision 4',
    'Revision 3',
  ]);
  expect((await desk.tom.post('/posts/1/revisions/1')).status).toBe(404);
  const statuses = (visitor) =>
    Promise.all([1, 2].map(async (id) => (await visitor.get(`/files/${id}`)).status));
  expect(await statuses(desk.emma)).toEqual([404, 200]);
  expect(await statuses(desk.tom)).toEqual([404, 200]);
  expect(await statuses(desk.oscar)).toEqual([200, 200]);
});

test('restoring a revision from before publishing does not publish it', async () => {
  const { desk } = await drafted();
  await publish(desk);
  expect((await desk.oscar.post('/posts/1/revisions/1')).notice).toContain('It is a draft');
  expect([await sightings(desk, 'tom'), await sightings(desk, 'eric')]).toEqual([[], []]);
  await publish(desk);
  expect((await desk.tom.get('/posts/1/revisions?version=3')).status).toBe(404);
});

test('another technician who unpublishes it is told where it went', async () => {
  const { desk } = await drafted();
  await publish(desk);
  const page = await desk.tom.submit('/posts/1/edit', 'Save', { published: [] });
  expect(page.notice).toContain('only those who work its ticket');
  await publish(desk);
  const api = await apiOf(desk, 'tom');
  expect((await api('PATCH /articles/1', { published: false })).body.publishedAt).toBeNull();
});

test('the draft goes with its ticket through a merge, and keeps that queue after a purge', async () => {
  const { desk, path } = await drafted();
  const target = await desk.file(desk.emma, 'Other');
  await (
    await desk.maria.submit(path, 'Merge into it', { other: numberOf(target) })
  ).press('Merge');
  const readers = async () => [await sightings(desk, 'tom'), await sightings(desk, 'oscar')];
  expect(await readers()).toEqual([EVERYWHERE, []]);

  await desk.emma.post(`${target}/closure`);
  await desk.maria.submit('/admin/privacy', 'Save', { days: '30' });
  desk.advance(31 * DAY);
  await desk.mail();
  expect((await desk.maria.get(target)).status).toBe(404);
  expect(await readers()).toEqual([EVERYWHERE, []]);
});
