/** Keeps what is being written across a reload. It stays in this tab, and goes when the tab does. */
import { all, one, valueOf } from './dom.js';

const box = one('textarea[data-draft]', HTMLTextAreaElement);
const form = box?.form;

if (box && form) {
  const key = `draft:${document.body.dataset.user}:${form.getAttribute('action')}`;
  const note = one('[name=kind][value=note]', HTMLInputElement);
  const html = form.querySelector(`input[name=${box.name}Html]`);
  const formatted = html instanceof HTMLInputElement ? html : { value: '' };
  const beside = all('[data-with-draft]', form).filter((one) => one instanceof HTMLInputElement);
  const draft = JSON.parse(sessionStorage.getItem(key) ?? 'null');
  if (draft && box.value === '') {
    // What the page's history holds may be older.
    box.dataset.drafted = '';
    for (const input of beside) input.value = draft.fields?.[input.name] ?? input.value;
    box.value = draft.text;
    formatted.value = draft.html ?? '';
    // A note must never come back as a reply.
    if (note && draft.note) note.checked = true;
  }

  const keep = () => {
    const changed = beside.filter(({ value, defaultValue }) => value !== defaultValue);
    const fields = Object.fromEntries(changed.map(({ name, value }) => [name, value]));
    const words = { text: valueOf(form, box.name), html: formatted.value };
    sessionStorage.setItem(key, JSON.stringify({ ...words, note: note?.checked, fields }));
  };
  form.addEventListener('input', keep);
  if (box.value !== '') keep();
  // From here on the server has the text, and gives it back if it can't take it.
  form.addEventListener('submit', () => sessionStorage.removeItem(key));
  form.querySelector('.buttons a')?.addEventListener('click', ({ target }) => {
    if (target instanceof HTMLAnchorElement && target.pathname.endsWith('/new'))
      sessionStorage.removeItem(key);
  });
}
