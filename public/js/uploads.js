/** Uploads files as they are chosen, dropped or pasted, so that the form itself goes at once. */
import { element, filled, one } from './dom.js';
import { holdingForm, sendFile } from './sending.js';

const area = one('[data-uploads]', HTMLElement);
const input = one('#upload', HTMLInputElement);
const form = input?.form;
const { uploads = '', largest, drop, uploading, tooLarge, failed } = area?.dataset ?? {};

/** @param {File} file */
async function send(file) {
  const progress = element('progress', { 'aria-label': filled(uploading, file.name) });
  const row = element('li', {}, file.name, progress);
  one('.drafts', HTMLElement)?.append(row);
  const refused = (/** @type {string | undefined} */ why) => ({
    html: '',
    problem: filled(why, file.name),
  });
  const { html, problem } =
    file.size > Number(largest) * 2 ** 20
      ? refused(tooLarge)
      : ((await sendFile(uploads, file, progress)) ?? refused(failed));
  if (problem) row.replaceChildren(element('p', { class: 'error', role: 'alert' }, problem));
  else row.outerHTML = html;
  return !problem;
}

if (area && input && form) {
  const upload = (/** @type {Iterable<File | string> | null | undefined} */ files) => {
    for (const file of files ?? []) {
      if (file instanceof File) holdingForm(form, send(file));
      else one('.drafts', HTMLElement)?.insertAdjacentHTML('beforeend', file);
    }
  };
  area.classList.add('scripted');
  area.querySelector('.hint')?.prepend(`${drop} `);
  input.addEventListener('change', () => {
    upload(input.files);
    input.value = '';
  });
  form.addEventListener('attach', (event) => {
    event.preventDefault();
    upload(/** @type {CustomEvent<(File | string)[]>} */ (event).detail);
  });
  form.addEventListener('paste', ({ clipboardData, defaultPrevented }) => {
    // Word and Excel put a picture of the copied text beside the text.
    if (!defaultPrevented && !clipboardData?.types.includes('text/plain'))
      upload(clipboardData?.files);
  });
  form.addEventListener(
    'dragover',
    (event) => event.dataTransfer?.types.includes('Files') && event.preventDefault(),
  );
  form.addEventListener('drop', (event) => {
    if (event.defaultPrevented || !event.dataTransfer?.files.length) return;
    event.preventDefault();
    upload(event.dataTransfer.files);
  });
}
