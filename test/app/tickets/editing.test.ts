import { expect, test } from 'vitest';
import { apiOf } from '../../support/api.ts';
import { mailTo, numberOf, startDesk, useDesk } from '../../support/desk.ts';
import { quarters } from '../../support/pictures.ts';
import { latestMessage } from '../../support/subjects.ts';
import { traces } from '../../support/traces.ts';

const desk = useDesk();

const picture = async () =>
  `<img src="data:image/png;base64,${(await quarters().png().toBuffer()).toString('base64')}">`;
const found = async (visitor, word) => (await visitor.get(`/search?q=${word}`)).text;

/** A ticket with a message of Tom's, whose mail has not gone out. */
async function written(fields, on = desk) {
  const path = await on.file(on.emma, 'The scanner jams');
  await on.mail();
  await on.tom.post(`${path}/messages`, fields);
  const id = await latestMessage(on);
  return { path, id, message: `${path}/messages/${id}` };
}

test('an edited reply shows its new words to all, and its old ones to those who work it', async () => {
  const { path, message } = await written({ body: 'Press the aubergine button' });
  const form = await (await desk.tom.get(path)).follow('Edit');
  expect(form.value('body')).toBe('Press the aubergine button');
  expect((await form.press('Save', { body: 'Press the green button' })).notice).toBe(
    'Message edited.',
  );

  const page = await desk.emma.get(path);
  expect(page.text).toMatch(/edited.*Press the green button.*Tom Okafor edited a message/);
  expect(page.text).not.toMatch(/aubergine|Versions/);
  expect(await found(desk.emma, 'aubergine')).not.toContain('scanner');
  expect(await found(desk.emma, 'green')).toContain('scanner');
  expect(await found(desk.tina, 'aubergine')).toContain('scanner');
  expect(mailTo(await desk.mail(), 'emma').map(({ text }) => text)).toEqual([
    expect.stringContaining('green button'),
  ]);

  await desk.tom.post(`${message}/edit`, { body: 'Press the red button' });
  const versions = await (await desk.tina.get(path)).follow('Versions');
  expect(versions.all('.message .text')).toEqual(
    ['red', 'green', 'aubergine'].map((colour) => `Press the ${colour} button`),
  );
  const again = await desk.tom.post(`${message}/edit`, { body: 'Press the red button' });
  expect(again.notice).toBe('Nothing was changed.');
  expect((await desk.tom.post(`${message}/edit`, { body: ' ' })).text).toContain('Write a message');
});

test('a picture that is taken out goes with the earlier version', async () => {
  const { path, id, message } = await written({ bodyHtml: `<p>See</p>${await picture()}` });
  const [file] = /\/files\/\d+/.exec((await desk.emma.get(path)).$('.prose').html());
  const form = await desk.tom.get(`${message}/edit`);
  expect((await form.press('Save')).notice).toBe('Nothing was changed.');
  await desk.tom.post(`${message}/edit`, { bodyHtml: `<p>See <b>this</b></p><img src="${file}">` });
  expect((await desk.emma.get(file)).status).toBe(200);

  const api = await apiOf(desk, 'tom');
  const { body } = await api(`PATCH /comments/${id}`, { body: 'Never mind' });
  expect(body).toMatchObject({ body: 'Never mind', html: null, editedAt: expect.any(String) });
  expect((await desk.emma.get(file)).status).toBe(404);
  expect((await desk.tina.get(`${message}/versions`)).$(`img[src^="${file}"]`)).toHaveLength(2);
  expect((await api(`GET /comments/${id}/versions`)).body.items).toHaveLength(2);
  expect((await api(`GET ${path}`)).body.comments).toHaveLength(1);
});

test('a withdrawn reply leaves the requester’s page, search, files, API and unsent mail', async () => {
  const { path, id } = await written({ bodyHtml: `<p>For the quince team</p>${await picture()}` });
  const [file] = /\/files\/\d+/.exec((await desk.emma.get(path)).$('.prose').html());
  const form = await (await desk.tom.get(path)).follow('Edit');
  expect((await form.press('Withdraw it')).notice).toBe('Message withdrawn.');

  const page = await desk.emma.get(path);
  expect(page.text).toContain('Tom Okafor withdrew a message');
  expect(page.text).not.toContain('quince');
  expect(await found(desk.emma, 'quince')).not.toContain('scanner');
  expect((await desk.emma.get(file)).status).toBe(404);
  expect((await (await apiOf(desk, 'emma'))(`GET ${path}`)).body.comments).toEqual([]);
  expect(await desk.mail()).toEqual([]);
  expect((await desk.tina.get(path)).all('.message.withdrawn')).toEqual([
    expect.stringMatching(/Withdrawn.*quince/),
  ]);
  const api = await apiOf(desk, 'tom');
  expect((await api(`DELETE /comments/${id}`)).status).toBe(204);
  expect((await api(`PATCH /comments/${id}`, { body: 'x' })).status).toBe(403);
});

test('mail that has other news goes without the withdrawn words', async () => {
  const { message } = await written({ body: 'Wrong medlar', then: 'resolved' });
  await desk.tom.post(`${message}/withdrawal`);
  const [mail] = mailTo(await desk.mail(), 'emma');
  expect(mail.text).toContain('resolved ticket');
  expect(mail.text + mail.html).not.toContain('medlar');
});

test('a note’s edits stay internal, and a description is not withdrawn', async () => {
  const { path, message } = await written({ kind: 'note', body: 'Hm' });
  await desk.tom.post(`${message}/edit`, { body: 'Hmm' });
  await desk.tom.post(`${message}/withdrawal`);
  expect((await desk.emma.get(path)).text).not.toMatch(/edited|withdrew|Hm/);

  const api = await apiOf(desk, 'tom');
  const { descriptionId, id } = (await api('POST /tickets', { description: 'Typo' })).body;
  expect((await api(`DELETE /comments/${descriptionId}`)).status).toBe(403);
  await api(`PATCH /comments/${descriptionId}`, { body: 'Mended' });
  expect((await api(`GET /tickets/${id}`)).body.description).toBe('Mended');
  const other = await apiOf(desk, 'oscar');
  expect((await other(`GET /comments/${descriptionId}/versions`)).status).toBe(404);
});

test('earlier versions follow a split and a merge', async () => {
  const { path, id, message } = await written({ body: 'First thought' });
  await desk.tom.post(`${message}/edit`, { body: 'Second thought' });
  const split = await desk.tom.submit(`${path}/split/${id}`, 'Split');
  expect((await split.follow('Versions')).text).toContain('First thought');
  const target = await desk.file(desk.emma, 'Another');
  const preview = await split.press('Merge into it', { other: String(numberOf(target)) });
  await preview.press('Merge');
  expect((await (await desk.tom.get(target)).follow('Versions')).text).toContain('First thought');
});

test('redacting and anonymising reach earlier versions', async () => {
  const own = await startDesk();
  const { path, message } = await written({ bodyHtml: '<p>Use <b>hunter</b>22 at Rowan</p>' }, own);
  await own.tom.post(`${message}/edit`, { body: 'Use the usual one' });
  await own.tom.post(`${path}/strike`, { secret: 'hunter22' });
  expect(await traces(own, /hunter/)).toEqual([]);
  expect((await own.tom.get(`${message}/versions`)).text).toContain('Use ███ at Rowan');

  await (
    await apiOf(own, 'maria')
  )(`PATCH /people/${own.ids.emma}`, { active: false });
  await own.maria.post('/admin/privacy/anonymisations', { login: 'emma', sure: 'on' });
  expect(await traces(own, /Rowan/i)).toEqual([]);
});

test('a form that was open before a redaction does not bring the secret back unasked', async () => {
  const { path, message } = await written({ body: 'Use hunter22 tody' });
  const form = await desk.tom.get(`${message}/edit`);
  await desk.tina.post(`${path}/strike`, { secret: 'hunter22' });
  const refused = await form.press('Save', { body: 'Use hunter22 today' });
  expect(refused.status).toBe(409);
  expect(refused.all('#version')).toEqual([expect.stringContaining('Use ███ tody')]);
  expect(refused.value('body')).toBe('Use hunter22 today');
  expect((await desk.emma.get(path)).text).not.toContain('hunter22');
  expect((await refused.press('Save', { body: 'Use it today' })).notice).toBe('Message edited.');
});

test('an edit with a file that is sent twice counts once', async () => {
  const { message } = await written({ body: 'First' });
  const upload = new File(['steps'], 'steps.txt');
  const form = await desk.tom.submit(`${message}/edit`, 'Save', { body: '', upload });
  expect((await form.press('Save', { body: 'Second' })).notice).toBe('Message edited.');
  expect((await form.press('Save', { body: 'Second' })).notice).toBe('Nothing was changed.');
});
