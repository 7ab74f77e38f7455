/** What other programs put on the clipboard, and what the last editor stored. */
import { expect, test } from 'vitest';
import { loading, press, textOf, useBrowser } from '../support/browser.ts';
import { startDesk, useDesk } from '../support/desk.ts';
import { png, quarters } from '../support/pictures.ts';
import {
  brief,
  CLIPBOARD,
  editorOn,
  keys,
  lastMessage,
  paste,
  transfer,
} from '../support/writing.ts';

const open = useBrowser();
const desk = useDesk({ env: { MAX_FILE_MB: '1' } });
const bytes = await quarters(40, 20).png().toBuffer();
const picture = { name: 'shot.png', type: 'image/png', bytes };

async function writing() {
  const page = await open(desk, 'emma', CLIPBOARD);
  await page.goto(await desk.file(desk.emma, 'Pasting'));
  const sent = async () => {
    await loading(page, () => page.keyboard.press('Control+Enter'));
    const message = await lastMessage(desk);
    await editorOn(page);
    return message;
  };
  return { page, editor: await editorOn(page), sent };
}

const item = (level, marker, text) =>
  `<p class=MsoListParagraph style='text-indent:-18.0pt;mso-list:l0 level${level} lfo1'><![if !supportLists]><span
style='mso-list:Ignore'>${marker}<span style='font:7.0pt "Times New Roman"'>&nbsp;&nbsp; </span></span><![endif]>${text}<o:p></o:p></p>`;
const local = (number) =>
  `<p class=MsoNormal><![if !vml]><img width=40 src="file:///C:/Temp/msohtmlclip1/01/clip_image00${number}.png"><![endif]></p>`;
const WORD = `<html><head><style><!-- p.MsoNormal {margin:0cm;} --></style></head><body lang=EN-GB>
<p class=MsoNormal><b><span style='font-family:"Calibri"'>Steps</span></b><o:p></o:p></p>
${item(1, '1.', 'Unplug\nit')}${item(2, 'o', 'Gently')}${item(1, '2.', 'Wait')}${local(1)}${local(2)}</body></html>`;
const embedded = (crop) =>
  `{\\*\\shppict{\\pict\\piccropl${crop}\\pngblip\\bliptag7{\\*\\blipuid 0a}${bytes.toString('hex').replace(/.{64}/g, '$&\r\n')}}}{\\nonshppict{\\pict\\wmetafile8 0100}}`;

const EXCEL = `<html><head><meta name=ProgId content=Excel.Sheet><style><!--td {color:black;}
.xl65
	{font-weight:700;}
.xl66 {background:yellow;}--></style></head><body><table border=0 style='border-collapse:collapse'>
<!--StartFragment--><col width=64 span=2>
 <tr height=20><td class=xl65 style='height:15.0pt'>Who</td><td class=xl65>Access</td></tr>
 <tr><td>Ann</td><td class=xl66>remove</td></tr><!--EndFragment--></table></body></html>`;

test('Word’s and Outlook’s lists and pictures, and Excel’s tables, come in clean', async () => {
  const { page, editor, sent } = await writing();
  const texts = {
    'text/html': WORD,
    'text/plain': 'Steps',
    'text/rtf': embedded(0) + embedded(90),
  };
  await transfer(editor, 'paste', { texts });
  expect(await textOf(page, '.rich-status')).toContain('Not every picture could be pasted');
  expect((await sent()).html).toBe(
    '<p><strong>Steps</strong></p><ol><li>Unplug it<ul><li>Gently</li></ul></li><li>Wait</li></ol>' +
      '<p><img alt="image.png" width="40"><br>[Picture not shown]</p>',
  );

  await paste(page, { 'text/html': EXCEL, 'text/plain': 'Who\tAccess', 'image/png': bytes });
  expect(await sent()).toEqual({
    body: '| Who | Access |\n| Ann | remove |',
    html:
      '<table><tr><td><strong>Who</strong></td><td><strong>Access</strong></td></tr>' +
      '<tr><td>Ann</td><td><mark>remove</mark></td></tr></table>',
  });
  expect(await page.locator('.reply').last().locator('img').count()).toBe(0);

  const asked = [];
  page.on('request', (request) => asked.push(request.url()));
  const web = `<p onclick="x()">A <img alt="logo" src="https://logos.example/a.png"><img src="data:image/png;base64,${bytes.toString('base64')}"><script>x()</script></p>`;
  await transfer(editor, 'paste', { texts: { 'text/html': web, 'text/plain': 'A' } });
  expect((await sent()).html).toBe(
    '<p>A <a href="https://logos.example/a.png">[Picture not shown: logo]</a><img alt="image.png"></p>',
  );
  expect(asked.filter((url) => !url.startsWith(desk.origin))).toEqual([]);
});

test('a picture lands where it is dropped, can be cut and described, and other files are attached', async () => {
  const { page, editor, sent } = await writing();
  await page.keyboard.type('Before\nAfter');
  await editor.scrollIntoViewIfNeeded();
  const { x, y } = await editor.locator('p').first().boundingBox();
  const log = { name: 'a.log', type: 'text/plain', bytes: Buffer.from('log') };
  const huge = { ...picture, name: 'huge.png', bytes: Buffer.alloc(2 ** 20 + 1) };
  await transfer(editor, 'drop', { files: [picture, log, huge], at: { x: x + 200, y: y + 5 } });
  await page.getByText('“huge.png” is larger than the limit of 1 MB').waitFor();
  await page.getByRole('button', { name: 'Describe shot.png' }).press('Enter');
  await page.keyboard.type('The error\n');
  await keys(page, 'Control+a', 'Control+x', 'Control+v');
  expect((await sent()).html).toBe('<p>Before<img alt="The error"><br>After</p>');
  expect(await textOf(page, '.reply .files')).toMatch(/^ a\.log [^.]*$/);

  // Sending waits for an upload, and stops if that fails.
  await page.route('**/files', async (route) => {
    await page.keyboard.press('Control+Enter');
    await route.abort();
  });
  await page.keyboard.type('Unsent');
  await transfer(editor, 'paste', { files: [picture] });
  await page.getByText('“shot.png” could not be uploaded').waitFor();
  await page.keyboard.type(' until now');
  expect(await sent()).toEqual({ body: 'Unsent until now', html: null });

  await transfer(editor, 'paste', { texts: { 'text/plain': 'x\n'.repeat(100_001) } });
  expect(await textOf(page, '.rich-status')).toContain('more than 200,000 characters');
});

test('each line and list takes its own direction', async () => {
  const { page, editor } = await writing();
  await page.keyboard.type('Hello\nשלום\n');
  await keys(page, 'Control+Shift+8');
  await page.keyboard.type('مرحبا');
  const directions = await editor
    .locator('> *')
    .evaluateAll((all) => all.map((one) => getComputedStyle(one).direction));
  expect(directions.slice(0, 3)).toEqual(['ltr', 'rtl', 'rtl']);
});

test('an article that Quill stored keeps all it had, also under a sub-path', async () => {
  const desk = await startDesk({ env: { BASE_URL: 'http://localhost/help' } });
  await desk.tom.submit('/help/kb/new', 'Save', { title: 'Old', body: 'x', upload: await png() });
  const link = (href, text) => `<a href="${href}" rel="noopener noreferrer">${text}</a>`;
  const stored = (top) =>
    '<h2>A<br />b</h2><h3>C <em>d</em></h3><p>One</p><p>Two<br />three &lt;b&gt; &amp;</p>' +
    `<p><strong><em><u><s><code>all</code></s></u></em></strong> ${link('mailto:a@example.com', 'mail')} ${link(top, 'top')}</p>` +
    `<p>${link('https://example.com/?a=1&amp;b=2', '<img src="/files/1?size=large" alt="dock" />')}</p>` +
    '<ol><li>1<ul><li>a</li></ul></li><li><ol><li>deep</li></ol></li></ol>' +
    '<blockquote><p>Said</p></blockquote><pre>if (a)\n\n    b();</pre>' +
    '<table><tbody><tr><th>H</th><th>I</th></tr><tr><td></td><td>j</td></tr></tbody></table>' +
    '<table><tbody><tr><td>only</td></tr><tr><td>column</td></tr></tbody></table><p>End</p>';
  await desk.storage.query(`UPDATE post SET body = '${stored('#top')}'`);
  const body = async () => (await desk.storage.query('SELECT body FROM post'))[0].body;

  const page = await open(desk, 'tom');
  await page.goto('/help/posts/1/edit');
  await editorOn(page);
  await page.locator('.rich-picture img').evaluate((picture) => picture.decode());
  await press(page, 'Save');
  expect(await body()).toBe(stored('#top'));

  await page.goto('/help/posts/1/edit');
  await editorOn(page);
  await keys(page, 'Control+End', '!');
  await press(page, 'Save');
  expect(brief(await body())).toBe(brief(stored('/help/kb/1#top').replace('End', 'End!')));
  expect(await body()).toContain('src="/files/1?size=large"');
});

test('a picture that can’t stand in the text is attached, and uploaded only once', async () => {
  const { page, editor } = await writing();
  const files = [{ ...picture, name: 'cut-off.png', bytes: bytes.subarray(0, 30) }];
  await transfer(editor, 'paste', { files });
  await page.locator('.drafts input:checked').waitFor();
  expect(await textOf(page, '.drafts')).toContain('cut-off.png');
  const stored = "SELECT id FROM stored_file WHERE name = 'cut-off.png'";
  expect(await desk.storage.query(stored)).toHaveLength(1);
});

test('a paste or a button leaves the words around it as they were', async () => {
  const { page, editor, sent } = await writing();
  const pasted = (html) => transfer(editor, 'paste', { texts: { 'text/html': html } });
  const use = (tool) => page.locator(`[data-tool=${tool}]`).click();
  const TABLE = '<table><tr><td>a</td><td>b</td></tr></table>';

  const cell = { 'text/html': '<table><tr><td>The "A"<br>key', 'text/plain': '"The ""A""\nkey"\n' };
  await transfer(editor, 'paste', { texts: cell });
  await use('numbers');
  await keys(page, 'Enter');
  await pasted('<ol><li>Two</li><li>Three</li></ol>');
  await page.keyboard.type('!');
  expect((await sent()).body).toBe('The "A"\n\n1. key\n2. Two\n3. Three!');

  // From a line into a table's last cell, and then from one cell into the next.
  for (const [from, copy] of [
    [1, `Top</p>${TABLE}`],
    [9, `</p>${TABLE}`],
  ]) {
    await pasted(`<p>Top</p>${TABLE}`);
    await page.keyboard.type('left right');
    await editor.evaluate(({ editor: { commands } }, from) => {
      if (from === 1) commands.setTextSelection({ from, to: 15 });
      else commands.setCellSelection({ anchorCell: 7, headCell: 12 });
    }, from);
    await keys(page, 'Control+c');
    await editor.evaluate(({ editor }) =>
      editor.commands.setTextSelection(editor.state.doc.content.size - 6),
    );
    await keys(page, 'Control+v');
    expect((await sent()).html).toBe(`<p>Top</p>${TABLE}<p>left ${copy}<p>right</p>`);
  }

  await pasted('<p>Get <a href="https://a.example/x"><b>this</b></a></p>');
  await use('block');
  await keys(page, 'Control+a');
  await use('table');
  await page.keyboard.type('cell');
  expect((await sent()).html).toMatch(
    /^<pre>Get <a href="https:..a.example.x">this<.a><.pre><table><tr><td>cell</,
  );
});

test('pictures come from a file manager, from a message without its link, and emoji as text', async () => {
  const { page, editor, sent } = await writing();
  for (const path of ['/home/ann/shot.png', 'file:///home/ann/shot.png\r\n'])
    await transfer(editor, 'paste', { texts: { 'text/plain': path }, files: [picture] });
  const chat = '<b>Hi</b><img alt="👍🏽" src="https://chat.example/up.png">';
  await transfer(editor, 'paste', { texts: { 'text/html': chat } });
  const html = '<p><img alt="shot.png"><img alt="shot.png"><strong>Hi</strong>👍🏽</p>';
  expect((await sent()).html).toBe(html);

  const shown = await page.locator('.reply .prose').innerHTML();
  await transfer(editor, 'paste', { texts: { 'text/html': shown } });
  expect((await sent()).html).toBe(html);
});
