/** Typing in the editor, and how it takes over from the text area. */
import { expect, test } from 'vitest';
import { expectAccessible, loading, press, textOf, useBrowser } from '../support/browser.ts';
import { PASSWORD, useDesk } from '../support/desk.ts';
import { quarters } from '../support/pictures.ts';
import { CLIPBOARD, editorOn, keys, lastMessage, paste } from '../support/writing.ts';

const open = useBrowser();
const desk = useDesk();
const PHONE = { viewport: { width: 360, height: 740 }, colorScheme: 'dark' };

async function onTicket(login, options) {
  const path = await desk.file(desk.emma, 'The <b> key sticks');
  const page = await open(desk, login, { ...CLIPBOARD, ...options });
  await page.goto(path);
  return page;
}

async function sent(page) {
  await loading(page, () => page.keyboard.press('Control+Enter'));
  return lastMessage(desk);
}

/** Returns a function that lets the editor's script through. */
async function holdBundle(page) {
  let release;
  const released = new Promise((resolve) => (release = resolve));
  await page.route('**/bundle/editor.js', async (route) => route[await released]());
  return (how = 'continue') => release(how);
}

test('what is typed stays as typed, and as plain text', async () => {
  const page = await onTicket('tom');
  const typed = [
    '\\\\server\\share **a** _b_ `c` <b>d</b> ~~e~~ ==f==  "g" -- https://example.com/a_b',
    '# h',
    '- i',
    '1. j',
    '> k',
    '```',
    '---',
    'ipconfig /all',
    '',
    '',
  ].join('\n');
  const log = '1. one\n2. two\n\n\n\n\n\tat Main.run()\n    at *.main()\n  \nend';
  await editorOn(page);
  await page.keyboard.type(typed);
  await paste(page, { 'text/plain': log });
  expect(await sent(page)).toEqual({ body: typed + log, html: null });

  await editorOn(page);
  await paste(page, { 'text/plain': '  a\n\n\n\n\n\tb' });
  await keys(page, 'Control+a', 'Control+Alt+c');
  expect((await sent(page)).html).toBe('<pre>  a\n\n\n\n\n\tb</pre>');
});

test('nothing is lost while it loads: keys, a paste, a picture, the cursor, a word being composed', async () => {
  const page = await onTicket('emma');
  const release = await holdBundle(page);
  await page.getByLabel('Your reply').focus();
  await page.keyboard.type('One\ntwo ');
  await paste(page, { 'text/html': '<b>three</b>', 'text/plain': 'three' });
  await page.keyboard.type(' four ');
  await paste(page, { 'image/png': await quarters(40, 20).png().toBuffer() });
  await page.keyboard.type(' end');
  await keys(page, 'ArrowLeft', 'ArrowLeft', 'ArrowLeft');
  const input = await page.context().newCDPSession(page);
  await input.send('Input.imeSetComposition', { text: 'にほ', selectionStart: 2, selectionEnd: 2 });
  const arrived = page.waitForResponse('**/bundle/editor.js');
  release();
  await arrived;
  await page.evaluate("import(document.querySelector('.rich').dataset.editor).then(() => 0)");
  expect(await page.locator('textarea[name=body]').isVisible()).toBe(true);
  await input.send('Input.insertText', { text: '日本' });
  await page.locator('.rich.started').waitFor();
  await page.keyboard.type('語 ');
  expect((await sent(page)).html).toBe(
    '<p>One<br>two <strong>three</strong> four <img alt="image.png"> 日本語 end</p>',
  );

  // Now it arrives in the middle of the typing.
  const words = 'the quick brown fox jumps over the lazy dog '.repeat(3).trim();
  await page.getByLabel('Your reply').focus();
  await page.keyboard.type(words, { delay: 5 });
  await page.locator('.rich.started').waitFor();
  expect(await sent(page)).toEqual({ body: words, html: null });
});

test('if it can’t load, the plain box works, and a pasted picture is attached', async () => {
  const page = await onTicket('emma');
  const release = await holdBundle(page);
  await page.getByLabel('Your reply').fill('Plain *words*');
  await paste(page, { 'image/png': await quarters(40, 20).png().toBuffer() });
  await page.keyboard.press('Control+Enter');
  await loading(page, () => release('abort'));
  expect(await lastMessage(desk)).toEqual({ body: 'Plain *words*', html: null });
  expect(await page.locator('.reply .files img').count()).toBe(1);
});

test('a page that is only read stays under 50 kB, without the editor', async () => {
  const path = await desk.file(desk.emma, 'Light');
  const signedIn = await open(desk, 'tom');
  for (const address of ['/console', path]) {
    const storageState = await signedIn.context().storageState();
    const page = await open(desk, undefined, { storageState });
    await page.goto(address, { waitUntil: 'networkidle' });
    const sizes = await page.evaluate(() =>
      performance.getEntries().flatMap(({ transferSize }) => transferSize ?? []),
    );
    expect(sizes.length).toBeGreaterThan(3);
    expect(sizes.reduce((sum, size) => sum + size)).toBeLessThan(50_000);
  }
});

test('lists, links and tables by keyboard alone, on a phone', async () => {
  const page = await onTicket('tom', PHONE);
  const { keyboard } = page;
  const focused = () =>
    page.evaluate(() => document.activeElement.ariaLabel ?? document.activeElement.innerText);
  async function use(tool) {
    await keys(page, 'Alt+F10', 'Home');
    for (let step = 0; step < 20 && (await focused()) !== tool; step++)
      await keys(page, 'ArrowRight');
    await keys(page, 'Enter');
  }

  await keys(page, 'r');
  await page.locator('.rich.started').waitFor();
  await keyboard.type('See help');
  await keys(page, 'Control+Shift+ArrowLeft', 'Tab');
  // On a button, e must not send and resolve.
  await keys(page, 'e');
  expect(await focused()).toBe('Bold');
  await keys(page, 'Escape', 'Control+k');
  await keyboard.type('\\\\files\\it\n');
  expect(await textOf(page, '.rich-status')).toContain('A link must lead to');
  await expectAccessible(page);
  await keys(page, 'Control+a');
  await keyboard.type('example.com/help\n');
  await keys(page, 'End', 'Enter');
  await use('Numbered list');
  await keyboard.type('One\n');
  await keys(page, 'Tab');
  await keyboard.type('Inner\n\nTwo\n\n');
  await keyboard.type('Then');
  await use('Add a table');
  await keys(page, 'Control+z');
  expect(await page.locator('.rich table').count()).toBe(0);
  await keys(page, 'Control+Shift+z');
  for (const cell of ['Who', 'What', 'Ann', 'grant', 'Bob']) {
    await keyboard.type(cell);
    await keys(page, 'Tab');
  }
  await keyboard.type('remove');
  await use('Row above');
  await use('Delete row');
  await use('Column after');
  await expectAccessible(page);
  await use('Delete column');
  await use('Delete column');
  await use('Header row');
  // Tab leaves the last cell, and adds no row.
  await keys(page, 'Tab');
  expect(await focused()).toBe('Header row');
  await keys(page, 'Escape');
  expect((await sent(page)).html).toBe(
    '<p>See <a href="https://example.com/help">help</a></p><ol><li>One<ol><li>Inner</li></ol></li><li>Two</li></ol>' +
      '<p>Then</p><table><tr><th>Who</th></tr><tr><td>Ann</td></tr><tr><td></td></tr></table>',
  );
});

test('@ offers colleagues, and / canned replies and articles', async () => {
  await desk.tina.submit('/canned/new', 'Save', {
    name: 'Restart it',
    bodyHtml: '<p>About <b>{subject}</b>:</p><ol><li>Restart</li></ol>',
    statusId: 'Waiting for requester',
    tags: 'easy',
  });
  await desk.tom.submit('/kb/new', 'Save', { title: 'Sticky keys', body: 'Clean all of them' });
  const page = await onTicket('tom', PHONE);
  const offered = (name) => page.getByRole('option', { name }).and(page.locator('li')).waitFor();
  await editorOn(page);
  await page.keyboard.type('ipconfig /all');
  await offered('Sticky keys Article');
  const { x, width } = await page.getByRole('listbox', { name: 'Suggestions' }).boundingBox();
  expect([x >= 0, x + width <= 360]).toEqual([true, true]);
  await page.keyboard.type('\n/rest');
  await offered('Restart it Canned reply');
  await expectAccessible(page);
  await keys(page, 'Enter');
  expect((await sent(page)).html).toBe(
    '<p>ipconfig /all<br>About <strong>The &lt;b&gt; key sticks</strong>:</p><ol><li>Restart</li></ol>',
  );
  expect([await textOf(page, '.heading'), await page.getByLabel('Tags').inputValue()]).toEqual([
    expect.stringContaining('Waiting for requester'),
    'easy',
  ]);

  await desk.mail();
  await keys(page, 'n');
  await editorOn(page);
  await page.keyboard.type('@ti');
  await offered('Tina Nair @tina');
  await page.keyboard.type('\nsee @');
  await offered('Tina Nair @tina');
  await keys(page, 'Escape');
  await page.keyboard.type('\n/sticky k');
  await offered('Sticky keys Article');
  await keys(page, 'Enter');
  expect(await sent(page)).toEqual({
    body: expect.stringMatching(/^@tina see @\nSticky keys\n\nClean all of them\n\nhttp.*\/kb\/1$/),
    html: null,
  });
  expect(JSON.stringify(await desk.mail())).toContain('@tina see');
});

test('formatting outlasts a reload, a refusal, another button and a lost session', async () => {
  const page = await onTicket('tom');
  const bold = () => page.locator('.rich .prose strong').innerText();
  await editorOn(page);
  await keys(page, 'Control+b');
  await page.keyboard.type('Mind');
  await page.reload();
  expect(await bold()).toBe('Mind');

  await page.locator('[name=minutes]').fill('ages');
  await press(page, 'Send reply');
  expect([await textOf(page, '.summary'), await bold()]).toEqual([
    expect.stringContaining('Time spent must'),
    'Mind',
  ]);
  await page.locator('[name=minutes]').fill('');
  await press(page, 'Claim this ticket');
  expect(await bold()).toBe('Mind');

  await page.context().clearCookies({ name: /sid|session/ });
  await press(page, 'Send reply');
  await page.getByLabel('Login').fill('tom');
  await page.getByLabel('Password').fill(PASSWORD);
  await press(page, 'Sign in');
  expect(await bold()).toBe('Mind');
});

test('going back brings the latest words, and only to their writer', async () => {
  const page = await onTicket('tom');
  const ticket = page.url();
  const editor = await editorOn(page);
  await page.keyboard.type('Early');
  await page.getByRole('link', { name: 'Skip to' }).dispatchEvent('click');
  await editor.focus();
  await page.keyboard.type(' and late');
  await page.goto('/profile/signature');
  await editorOn(page);
  await page.keyboard.type('Unsaved');
  await page.waitForFunction(() => JSON.stringify(history.state).includes('Unsaved'));
  await page.goBack();
  expect(await page.locator('[name=body]').inputValue()).toBe('Early and late');
  await page.goForward();
  expect(await page.locator('[name=body]').inputValue()).toBe('Unsaved');

  await page.goto(`${ticket}/side`);
  await page.getByLabel('To', { exact: true }).fill('sales@supplier.example');
  await page.getByLabel('Subject').fill('Nothing private');
  await editorOn(page);
  await page.keyboard.type('A quote?');
  await page.waitForFunction(() => JSON.stringify(history.state).includes('A quote?'));
  await page.reload();
  await editorOn(page);
  const values = () =>
    Promise.all(
      ['to', 'subject', 'body'].map((name) => page.locator(`[name=${name}]`).inputValue()),
    );
  expect(await values()).toEqual(['sales@supplier.example', 'Nothing private', 'A quote?']);

  await press(page, 'Sign out');
  await page.getByLabel('Login').fill('tina');
  await page.getByLabel('Password').fill(PASSWORD);
  await press(page, 'Sign in');
  // Routing turns the browser's cache off, so the page is fetched as hers.
  await page.route('**/side', (route) => route.continue());
  await loading(page, () => page.evaluate(() => history.go(-2)));
  expect([await textOf(page, '.account'), (await values())[2]]).toEqual([
    expect.stringContaining('Tina'),
    '',
  ]);
});

test('after signing out, going back shows neither the ticket nor its draft', async () => {
  const page = await onTicket('tom');
  await editorOn(page);
  await page.keyboard.type('Unsent');
  await press(page, 'Sign out');
  await page.evaluate(() => history.back());
  await page.waitForURL(/login\?next=/);
  await page.getByLabel('Login').fill('tom');
  await page.getByLabel('Password').fill(PASSWORD);
  await press(page, 'Sign in');
  expect(await page.locator('[name=body]').inputValue()).toBe('Unsent');
  expect(await page.evaluate(() => localStorage.length)).toBe(0);
});
