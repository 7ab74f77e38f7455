/** Using the editor in a browser. */
import { load } from 'cheerio';

export const CLIPBOARD = { permissions: ['clipboard-read', 'clipboard-write'] };

/** Goes into the page's editor, and waits until that has taken the text area's place. */
export async function editorOn(page) {
  await page.locator('.rich').getByRole('textbox').first().focus();
  const editor = page.locator('.rich [contenteditable=true]');
  await editor.waitFor();
  return editor;
}

/** Pastes by the keyboard. `content` has a text or a PNG's bytes for each type. */
export async function paste(page, content) {
  const parts = Object.entries(content).map(([type, data]) => [
    type,
    typeof data === 'string' ? data : [...data],
  ]);
  // Writing HTML to the clipboard parses its styles, so another tab does that, as another program would.
  const other = await page.context().newPage();
  await other.route('**', (route) => route.fulfill({ contentType: 'text/html', body: '' }));
  await other.goto(page.url());
  await other.evaluate((parts) => {
    const blobs = parts.map(([type, data]) => [
      type,
      new Blob([typeof data === 'string' ? data : new Uint8Array(data)], { type }),
    ]);
    return navigator.clipboard.write([new ClipboardItem(Object.fromEntries(blobs))]);
  }, parts);
  await other.close();
  await page.keyboard.press('Control+v');
}

/**
 * Sends a `paste` or a `drop` event. The browser's own clipboard takes neither RTF nor files from a
 * page, and would tidy the HTML.
 */
export function transfer(target, type, { texts = {}, files = [], at = {} }) {
  const given = files.map(({ bytes, ...file }) => ({ ...file, bytes: [...bytes] }));
  return target.evaluate(
    (element, { type, texts, files, at }) => {
      const data = new DataTransfer();
      for (const [kind, text] of Object.entries(texts)) data.setData(kind, text);
      for (const { name, type, bytes } of files)
        data.items.add(new File([new Uint8Array(bytes)], name, { type }));
      const options = { bubbles: true, cancelable: true };
      element.dispatchEvent(
        type === 'paste'
          ? new ClipboardEvent(type, { ...options, clipboardData: data })
          : new DragEvent(type, { ...options, dataTransfer: data, clientX: at.x, clientY: at.y }),
      );
    },
    { type, texts, files: given, at },
  );
}

export async function keys(page, ...pressed) {
  for (const key of pressed) await page.keyboard.press(key);
}

/** Without what every link and picture has. */
export function brief(html) {
  const $ = load(html ?? '', null, false);
  $('[rel], [dir], [role]').removeAttr('rel').removeAttr('dir').removeAttr('role');
  $('img').removeAttr('src');
  return $.html().replace(/<!--.*?-->|<\/?tbody>/g, '');
}

/** The newest message, as it is stored. */
export async function lastMessage(desk) {
  const rows = await desk.storage.query(
    "SELECT body, html FROM ticket_event WHERE kind IN ('filed', 'reply', 'note') ORDER BY id",
  );
  const { body, html } = rows.at(-1);
  return { body, html: html && brief(html) };
}
