import { expect, test } from 'vitest';
import { apiOf } from '../../support/api.ts';
import { mailTo, startDesk, useDesk } from '../../support/desk.ts';
import { quarters } from '../../support/pictures.ts';
import { traces } from '../../support/traces.ts';

const desk = useDesk();

const logo = async (side = 20) =>
  `<img src="data:image/png;base64,${(await quarters(side, side).png().toBuffer()).toString('base64')}">`;
const last = async (path) =>
  (await (await apiOf(desk, 'maria'))(`GET ${path}`)).body.comments.at(-1);

test('a signature goes under replies while its box is ticked, and under nothing else', async () => {
  const path = await desk.file(desk.emma, 'Help');
  expect((await desk.tom.get(path)).text).not.toContain('Add my signature');
  await desk.tom.submit('/profile/signature', 'Save', { body: 'Tom <IT>\n\\\\it\\help' });
  expect((await desk.tina.get(path)).text).not.toContain('Add my signature');

  await desk.tom.submit(path, 'Send reply', { body: 'Done' });
  expect(await last(path)).toMatchObject({ body: 'Done\n\nTom <IT>\n\\\\it\\help', html: null });
  await desk.tom.submit(path, 'Send reply', { body: 'A note', kind: 'note' });
  expect((await last(path)).body).toBe('A note');
  await desk.tom.post(`${path}/messages`, { body: 'Unticked' });
  await desk.tom.submit(path, 'Send and resolve');
  expect((await last(path)).body).toBe('Unticked');

  await desk.tom.submit('/profile/signature', 'Save', { body: '' });
  expect((await desk.tom.get(path)).text).not.toContain('Add my signature');
});

test('a formatted signature keeps a plain reply as typed, and brings its logo', async () => {
  const api = await apiOf(desk, 'tina');
  const saved = await api('PATCH /signature', { html: `<p><b>Tina</b></p>${await logo()}` });
  const [own] = /\/files\/\d+/.exec(saved.body.html);
  expect((await desk.emma.get(own)).status).toBe(404);
  await desk.tina.submit('/profile/signature', 'Save');
  expect((await api('GET /signature')).body).toEqual(saved.body);

  const path = await desk.file(desk.emma, 'Help');
  await desk.mail();
  await desk.tina.submit(path, 'Send reply', { body: 'Type <b>\n  twice' });
  const { html } = await last(path);
  expect(html).toMatch(/^<p>Type &lt;b&gt;<br ?\/?> {2}twice<\/p><p><strong>Tina/);
  const [mail] = mailTo(await desk.mail(), 'emma');
  expect(mail.attachments).toMatchObject([{ contentType: 'image/png', related: true }]);

  await api('PATCH /signature', { body: 'Tina' });
  expect((await desk.tina.get(own)).status).toBe(404);
  expect((await desk.emma.get(/\/files\/\d+/.exec(html)[0])).status).toBe(200);
});

test('a signature has limits, which are named', async () => {
  const api = await apiOf(desk, 'oscar');
  const refusal = async (sent) => (await api('PATCH /signature', sent)).body.errors[0].detail;
  expect(await refusal({ body: 'x'.repeat(2001) })).toContain('2,000 characters');
  const logos = await Promise.all([4, 6, 8, 10, 12, 14].map(logo));
  expect(await refusal({ html: logos.join('') })).toBe('A signature can have 5 pictures');
});

test('a log keeps its blank lines above a formatted signature, also through an edit of nothing', async () => {
  await desk.tina.submit('/profile/signature', 'Save', { bodyHtml: '<p><b>Tina</b></p>' });
  const path = await desk.file(desk.emma, 'Help');
  const page = await desk.tina.submit(path, 'Send reply', { body: 'a\n\n\n\nb\n\nc' });
  expect((await last(path)).html).toBe(
    `<p>a${'<br />'.repeat(4)}b</p><p>c</p><p><strong>Tina</strong></p>`,
  );
  expect((await (await page.follow('Edit')).press('Save')).notice).toBe('Nothing was changed.');
});

test('anonymising takes a person’s signature, and their name out of a colleague’s', async () => {
  const own = await startDesk();
  await own.tina.post('/profile/signature', { bodyHtml: `<p>Desk 7731</p>${await logo()}` });
  await own.tom.post('/profile/signature', { bodyHtml: '<p>When away, ask <b>Tina</b> Nair</p>' });
  await (
    await apiOf(own, 'maria')
  )(`PATCH /people/${own.ids.tina}`, { active: false });
  await own.maria.post('/admin/privacy/anonymisations', { login: 'tina', sure: 'on' });
  expect(await traces(own, /Desk 7731|Nair/)).toEqual([]);
  expect(await own.storage.query('SELECT id FROM stored_file')).toEqual([]);
  expect((await own.tom.get('/profile/signature')).value('body')).toMatch(/ask Former colleague/);
});
