/** Formatted texts in a browser without the editor, and what the server gives to the editor. */
import { readFileSync } from 'node:fs';
import { getSchema } from '@tiptap/core';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { FORMATS } from '../../../src/editor/extensions.ts';
import { documentOf, nodesOf } from '../../../src/editor/nodes.ts';
import { pictures } from '../../../src/editor/pictures.ts';
import { readOwn, withText, writeOwn } from '../../../src/platform/editor/documents.ts';
import { packagePath } from '../../../src/platform/package.ts';
import { cleaned } from '../../../src/platform/rich-text/cleaning.ts';
import { textOf } from '../../../src/platform/rich-text/text.ts';
import { useDesk } from '../../support/desk.ts';
import { png } from '../../support/pictures.ts';
import { latest } from '../../support/subjects.ts';
import { brief, lastMessage } from '../../support/writing.ts';

const desk = useDesk();

async function draftPicture(visitor) {
  await visitor.post('/files', { upload: await png() }, { multipart: true });
  const id = await latest(desk, 'stored_file');
  return { id, html: `<img src="/files/${id}?size=large" alt="dock">` };
}

const status = async (visitor, id) => (await visitor.get(`/files/${id}`)).status;

test('the bundle is served with the licences of what is in it', async () => {
  const script = (await desk.emma.get('/tickets/new')).$('.rich').attr('data-editor');
  const [, notices] = /see (\S+) beside/.exec((await desk.emma.get(script)).html.slice(0, 200));
  const { html } = await desk.emma.get(script.replace('editor.js', notices));
  for (const name of ['@tiptap/core', 'prosemirror-view', 'htmlparser2'])
    expect(html).toMatch(new RegExp(`${name} \\d[^]{0,300}Copyright`));
  expect(JSON.parse(readFileSync(packagePath('package.json'))).files).toContain('dist');
});

test('any stored text goes through the editor’s nodes unchanged', () => {
  const schema = getSchema([...FORMATS, pictures()]);
  const tags = 'p h2 h3 pre blockquote ul ol li table tr td th b i u s mark sub sup code'.split(
    ' ',
  );
  const piece = fc.oneof(
    fc.constantFrom(...tags.flatMap((tag) => [`<${tag}>`, `</${tag}>`])),
    fc.constantFrom(
      'a',
      ' b',
      '&lt;',
      '<br>',
      '<hr>',
      '<ol start="3" type="a">',
      '<td colspan="2">',
    ),
    fc.constantFrom('<a href="https://example.com/">', '</a>', 'https://example.com/', 'c'),
  );
  const stored = (html) => cleaned(readOwn(html)).html;
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 25, size: 'max' }), (pieces) => {
      const html = stored(stored(`${pieces.join('')}z`));
      const doc = schema.nodeFromJSON({ type: 'doc', content: nodesOf(readOwn(html)) });
      doc.check();
      expect(stored(writeOwn(documentOf(doc, () => undefined)))).toBe(stored(html));
    }),
    { seed: 16, numRuns: Number(process.env.RUNS ?? 300) },
  );
});

describe('in the plain box', () => {
  const FORMATTED = {
    body: 'Do this\n\n1. Wait',
    bodyHtml: '<p>Do <b>this</b></p><ol><li>Wait</li></ol>',
  };
  const refusedForm = async () =>
    desk.tom.submit(await desk.file(desk.emma, 'x'), 'Send reply', { ...FORMATTED, minutes: '?' });

  test.each([
    ['Do this\r\n\r\n1. Wait', '<p>Do <strong>this</strong></p><ol><li>Wait</li></ol>'],
    ['Do <b>that\n\n1. Wait', '<p>Do &lt;b&gt;that</p><ol><li>Wait</li></ol>'],
    ['Something else', null],
  ])('a formatted text that now reads %j is stored as %j', async (body, html) => {
    const again = await (await refusedForm()).press('Send reply', { body });
    await again.press('Send reply', { minutes: '' });
    expect(await lastMessage(desk)).toEqual({ body: body.replaceAll('\r', ''), html });
  });

  test('formatting past the limits is refused before anything is made of it', async () => {
    const bodyHtml = `<!--text changed--><a href="https://a/${'b'.repeat(9000)}">${'<p>c'.repeat(200)}`;
    const path = await desk.file(desk.emma, 'x');
    for (const address of [`${path}/messages`, '/kb']) {
      const { errors } = await desk.tom.post(address, { title: 'x', body: 'c', bodyHtml });
      expect(errors).toEqual(['The links and formatting can take 1,000,000 characters']);
    }
  });

  test('the words are always those of the box', () => {
    const document = readOwn(
      '<h2>a</h2><p><b>b</b></p><pre>a\n\nb</pre><ul><li>a</li></ul><p>b <img src="/files/1?" alt="c"></p>',
    );
    const parts = fc.array(fc.constantFrom('a', 'b', '- a', 'b [c]', '[c] d', 'a\nb', '  e'));
    fc.assert(
      fc.property(parts, (some) => {
        expect(textOf(withText(document, some.join('\n\n')))).toBe(some.join('\n\n'));
      }),
      { seed: 16 },
    );
  });

  test('an article keeps its pictures and its other paragraphs, and words stay words', async () => {
    const { id, html } = await draftPicture(desk.tom);
    const bodyHtml = `<h2>Dock</h2><p><b>See</b> ${html}</p><table role="table"><tr><td>One</td></tr></table>`;
    const article = await desk.tom.submit('/kb/new', 'Save', { title: 'Dock', bodyHtml });
    const form = await article.follow('Edit');
    expect(form.value('body')).toBe('Dock\n\nSee [dock]\n\n| One |');
    await form.press('Save', { body: '<b> is bold\n\nDock\n\nLook: [dock]\n\n| One |' });
    const [{ body }] = await desk.storage.query(`SELECT body FROM post WHERE id = ${article.id}`);
    expect([brief(body), await status(desk.emma, id)]).toEqual([
      '<p>&lt;b&gt; is bold</p><h2>Dock</h2><p>Look: <img alt="dock"></p><table><tr><td>One</td></tr></table>',
      200,
    ]);
  });
});

describe('a formatted canned reply', () => {
  const save = (fields) => desk.tina.submit('/canned/new', 'Save', fields);

  test('has its placeholders checked, and filled in as text', async () => {
    const refused = await save({ name: 'Hi', bodyHtml: '<p><b>{fr</b>ist}</p>' });
    expect([refused.errors, refused.value('bodyHtml')]).toEqual([
      ['There is no placeholder {frist}'],
      expect.stringContaining('<b>{fr</b>'),
    ]);
    expect((await save({ name: 'Hi', bodyHtml: '<p> </p>' })).errors).toEqual(['Write the reply']);
    await save({
      name: 'Hi',
      bodyHtml:
        '<p><b>{first</b>Name}: {subject} <a href="https://example.com/?q={subject}">look</a></p>',
    });
    const path = await desk.file(desk.emma, '<i>"a" & b');
    const form = await desk.tom.submit(path, 'Insert', { cannedId: 'Hi', body: 'First *' });
    await form.press('Send reply');
    expect((await lastMessage(desk)).html).toBe(
      '<p>First *</p><p><strong>Emma</strong>: &lt;i&gt;"a" &amp; b ' +
        '<a href="https://example.com/?q=%3Ci%3E%22a%22%20%26%20b">look</a></p>',
    );
  });

  test('shows its pictures to those who may use it, and each message gets a copy', async () => {
    const { id, html } = await draftPicture(desk.tina);
    await save({ name: 'Shown', bodyHtml: html, shared: [] });
    const page = `/canned/${await latest(desk, 'canned_reply')}`;
    const statuses = () => Promise.all(['tina', 'tom', 'emma'].map((who) => status(desk[who], id)));
    expect(await statuses()).toEqual([200, 404, 404]);
    await desk.tina.submit(page, 'Save', { shared: 'on' });
    expect(await statuses()).toEqual([200, 200, 404]);
    expect((await desk.tom.get(`/files/${id}/edit`)).status).toBe(403);

    const path = await desk.file(desk.emma, 'x');
    await (await desk.tom.submit(path, 'Insert', { cannedId: 'Shown' })).press('Send reply');
    await desk.tina.submit(page, 'Save', { body: 'No picture' });
    expect(await statuses()).toEqual([404, 404, 404]);
    const copy = (await desk.emma.get(path)).$('.reply img').attr('src');
    expect((await desk.emma.get(copy)).status).toBe(200);
  });
});

test('offers hold only what may go into this message', async () => {
  const path = await desk.file(desk.emma, 'x');
  const names = async (address) =>
    (await desk.tom.get(`${path}/${address}`)).json.map(({ name }) => name);
  await desk.tina.submit('/canned/new', 'Save', { name: 'Okapi, mine', body: 'x', shared: [] });
  await desk.tina.submit('/canned/new', 'Save', { name: 'Feed the okapi', body: 'x' });
  await desk.tina.submit('/kb/new', 'Save', { title: 'Okapi keys', body: 'x', staffOnly: 'on' });
  await desk.tina.submit('/kb/new', 'Save', { title: 'Zoo', body: 'An okapi' });
  expect(await names('canned?q=OKA')).toEqual(['Feed the okapi']);
  expect(await names('article?q=oka')).toEqual(['Zoo']);
  expect(await names('article?q=oka&kind=note')).toEqual(['Okapi keys', 'Zoo']);
  expect(await names('article?q=z')).toEqual(['Zoo']);
  expect((await names('colleagues')).sort()).toEqual(['Maria Santos', 'Tina Nair']);
});

test('anonymising reaches a canned reply’s HTML, and the pictures of their own', async () => {
  const zoe = await desk.add('zoe', { firstName: 'Zoe', lastName: 'Quist', role: 'technician' });
  const { id, html } = await draftPicture(zoe);
  await zoe.submit('/canned/new', 'Save', { name: 'Hers', bodyHtml: html, shared: [] });
  await zoe.submit('/canned/new', 'Save', { name: 'Ours', bodyHtml: 'Ask Zoe <b>Qui</b>st' });
  await desk.maria.submit(`/admin/people/${desk.ids.zoe}`, 'Save', { active: [] });
  await desk.maria.submit('/admin/privacy', 'Anonymise them', { login: 'zoe', sure: 'on' });
  const form = await desk.maria.get(`/canned/${await latest(desk, 'canned_reply')}`);
  expect(brief(form.value('bodyHtml'))).toMatch(/^<p>Ask Former colleague \d+(<\/?strong>)*<\/p>$/);
  expect(await desk.storage.query(`SELECT id FROM stored_file WHERE id = ${id}`)).toEqual([]);
});
