/**
 * Puts the editor in place of a text area, once that is first used. Until it has loaded, and for good
 * if it can't, the text area takes the typing.
 */
import { clipOf } from './clipboard.js';
import { all, debounced, one, valueOf } from './dom.js';
import { attach, holdingForm } from './sending.js';

/** Marks HTML that the plain text has moved on from: see src/platform/editor/field.ts. */
const CHANGED = '<!--text changed-->';
const STAMP = /^<!--text \w+-->/;
/** How long a paste waits for the editor, before it stays plain and its files are attached. */
const PATIENCE = 10_000;

const pause = (/** @type {number} */ time) => new Promise((resolve) => setTimeout(resolve, time));

/** @param {DOMStringMap} settings */
async function fetchEditor({ editor = '', base = '' }) {
  const [{ start }, tools] = await Promise.all([import(editor), fetch(`${base}/editor`)]);
  if (!tools.ok || tools.redirected) throw new Error('No tools');
  return { start, tools: await tools.text() };
}

/**
 * Going back brings a text area's words back, but not those of the editor's hidden fields.
 * @param {HTMLTextAreaElement} area
 * @param {HTMLInputElement} html
 * @param {HTMLFormElement} form
 */
function keepInHistory(area, html, form) {
  // Someone else may sign in, and then go back.
  const key = `rich:${document.body.dataset.user}:${area.id}`;
  const note = one('[name=kind][value=note]', HTMLInputElement);
  const [visit] = performance.getEntriesByType('navigation');
  const isReturn = visit instanceof PerformanceNavigationTiming && visit.type === 'back_forward';
  const kept = isReturn && !('drafted' in area.dataset) && history.state?.[key];
  if (kept) [area.value, html.value] = [kept.text, kept.html];
  // A note must never come back as a reply.
  if (kept?.note && note) note.checked = true;

  function keep() {
    const now = { text: valueOf(form, area.name), html: html.value, note: note?.checked };
    if (!area.isConnected) history.replaceState({ ...history.state, [key]: now }, '');
  }
  form.addEventListener('submit', keep);
  // The browser's own buttons give no notice.
  form.addEventListener(
    'input',
    debounced(async () => keep(), 300),
  );
  addEventListener(
    'click',
    ({ target }) => target instanceof Element && target.closest('a') && keep(),
  );
}

/**
 * @param {HTMLElement} frame
 * @param {HTMLTextAreaElement} area
 * @param {HTMLInputElement} html
 * @param {HTMLFormElement} form
 */
function prepare(frame, area, html, form) {
  /** @type {{ at: number, clip: import('./clipboard.js').Clip }[]} */
  const pastes = [];
  const waiting = new AbortController();
  const { signal } = waiting;
  let composing = false;
  /** @type {Promise<void> | undefined} */
  let loading;

  const markChanged = () => html.value && (html.value = CHANGED + html.value.replace(STAMP, ''));

  function attachPasted() {
    const files = pastes.splice(0).flatMap(({ clip }) => (clip.text ? [] : clip.files));
    attach(form, files);
  }

  async function replace() {
    const editor = await fetchEditor(frame.dataset).catch(() => undefined);
    // Taking the focus away would cut a word short that an input method is still making.
    while (editor && composing) await pause(30);
    if (!editor) {
      loading = undefined;
      return attachPasted();
    }
    // A browser may have put back what was typed, and not said so.
    if (STAMP.test(html.value) && area.value !== area.defaultValue) markChanged();
    const isStale = html.value.startsWith(CHANGED);
    editor.start({ frame, area, html, form, tools: editor.tools, isStale, pastes });
    pastes.length = 0;
    waiting.abort();
  }
  const load = () => (loading ??= replace());

  /**
   * The text area takes its text now, and the editor the rest later.
   * @param {Event} event
   * @param {DataTransfer | null} data
   */
  function keep(event, data) {
    const clip = clipOf(data);
    if (!clip.html && clip.files.length === 0) return;
    if (!clip.text) event.preventDefault();
    pastes.push({ at: area.selectionStart, clip });
    const settled = Promise.race([load(), pause(PATIENCE)]).then(attachPasted);
    holdingForm(
      form,
      settled.then(() => true),
    );
  }

  area.addEventListener('input', markChanged, { signal });
  area.addEventListener('compositionstart', () => (composing = true), { signal });
  area.addEventListener('compositionend', () => (composing = false), { signal });
  area.addEventListener('paste', (event) => keep(event, event.clipboardData), { signal });
  area.addEventListener('drop', (event) => keep(event, event.dataTransfer), { signal });
  for (const type of ['focus', 'dragenter']) area.addEventListener(type, load, { signal });

  keepInHistory(area, html, form);
  if (html.value || document.activeElement === area || 'eager' in area.dataset) load();
}

for (const frame of all('.rich')) {
  const [area, html] = [frame.querySelector('textarea'), frame.querySelector('input')];
  if (area?.form && html && !area.readOnly) prepare(frame, area, html, area.form);
}
