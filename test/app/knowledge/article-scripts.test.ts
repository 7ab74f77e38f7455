/** Programs that read an article's HTML, change it and send it back. */
import { expect, test } from 'vitest';
import { apiOf } from '../../support/api.ts';
import { useDesk } from '../../support/desk.ts';
import { png } from '../../support/pictures.ts';

const desk = useDesk();

test('links that are relative to the article’s page still lead there', async () => {
  const api = await apiOf(desk, 'tom');
  const body = '<p><a href="12">a</a> <a href="../blogs/1">b</a> <a href="#top">c</a></p>';
  const addressesIn = (article) => article.body.match(/(?<=href=")[^"]+/g);
  const { body: made } = await api('POST /articles', { title: 'Links', body });
  expect(addressesIn(made)).toEqual(['/kb/12', '/blogs/1']);
  const { body: changed } = await api(`PATCH /articles/${made.id}`, { body });
  expect(addressesIn(changed)).toEqual(['/kb/12', '/blogs/1', `/kb/${made.id}#top`]);
});

test('a picture that was deleted does not keep its article from being changed', async () => {
  const api = await apiOf(desk, 'tom');
  const fields = { title: 'Dock', body: 'Words', upload: await png() };
  const path = `/articles/${(await desk.tom.submit('/kb/new', 'Save', fields)).id}`;
  const { body } = (await api(`GET ${path}`)).body;
  const [file] = /\/files\/\d+/.exec(body);
  await desk.tom.post(`${file}/removal`);
  expect((await desk.tom.get(file)).status).toBe(404);
  const changed = await api(`PATCH ${path}`, { body: `${body}<p>More</p>` });
  expect(changed.body.body).toBe(`${body}<p>More</p>`);
});
