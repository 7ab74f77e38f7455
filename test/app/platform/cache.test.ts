import { expect, test } from 'vitest';
import { numberOf, startDesk } from '../../support/desk.ts';

test('a saved view or a “Me too” reloads only what it changed, on every node', async () => {
  const desk = await startDesk();
  const path = await desk.file(desk.emma, 'No network');
  await desk.tom.post(`${path}/outage`, { publicTitle: 'The network is down' });
  const other = await startDesk({ storage: desk.storage, cast: false });
  const [tom, eric] = [await other.signIn('tom'), await other.signIn('eric')];
  async function reloaded() {
    other.watch.calls.length = 0;
    const pages = [await tom.get('/console'), await eric.get('/my')];
    const loads = other.watch.calls.filter((name) => !/^(session_|ticket_list)/.test(name));
    return { loads, html: pages.map(({ html }) => html).join() };
  }
  await reloaded();
  expect((await reloaded()).loads).toEqual([]);

  await desk.tom.post('/views', { name: 'Fresh view' });
  expect(await reloaded()).toEqual({
    loads: ['stamp_list', 'view_list'],
    html: expect.stringContaining('Fresh view'),
  });
  await desk.eric.post(`/problems/${numberOf(path)}/people`);
  expect((await reloaded()).loads).toEqual(['stamp_list', 'outage_person_list']);
  await desk.maria.post('/admin/lists/locations', { name: 'Annex' });
  expect((await reloaded()).loads).toEqual(expect.arrayContaining(['lists_get', 'view_list']));
});
