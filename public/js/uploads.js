/** Uploads files as they are chosen, dropped or pasted, so that the form itself goes at once. */
import { element, filled, guarded, one } from './dom.js';

const area = one('[data-uploads]', HTMLElement);
const input = one('#upload', HTMLInputElement);
const form = input?.form;
const { drop, uploading, tooLarge, failed } = area?.dataset ?? {};
let underWay = 0;

/** @param {File} file */
function upload(file) {
  const progress = element('progress', { 'aria-label': filled(uploading, file.name) });
  const row = element('li', {}, file.name, progress);
  const fail = (/** @type {string} */ message) =>
    row.replaceChildren(element('p', { class: 'error', role: 'alert' }, message));
  one('.drafts', HTMLElement)?.append(row);
  const largest = Number(area?.dataset.largest);
  if (file.size > largest * 2 ** 20) return fail(filled(tooLarge, file.name));

  const body = new FormData();
  for (const [name, value] of guarded()) body.append(name, value);
  body.append('upload', file);
  // fetch can't report the progress of an upload.
  const request = new XMLHttpRequest();
  request.open('POST', area?.dataset.uploads ?? '');
  request.setRequestHeader('Accept', 'application/json');
  request.responseType = 'json';
  request.upload.addEventListener(
    'progress',
    ({ loaded, total }) => (progress.value = loaded / total),
  );
  request.addEventListener('loadend', () => {
    underWay--;
    const { html, problem } = request.response ?? { problem: filled(failed, file.name) };
    if (problem) fail(problem);
    else row.outerHTML = html;
  });
  underWay++;
  request.send(body);
}

if (area && input && form) {
  area.classList.add('scripted');
  area.querySelector('.hint')?.prepend(`${drop} `);
  input.addEventListener('change', () => {
    [...(input.files ?? [])].forEach(upload);
    input.value = '';
  });
  form.addEventListener('paste', ({ clipboardData }) => {
    // Word and Excel put a picture of the copied text beside the text.
    if (!clipboardData?.types.includes('text/plain'))
      [...(clipboardData?.files ?? [])].forEach(upload);
  });
  form.addEventListener(
    'dragover',
    (event) => event.dataTransfer?.types.includes('Files') && event.preventDefault(),
  );
  form.addEventListener('drop', (event) => {
    if (event.dataTransfer?.files.length) event.preventDefault();
    [...(event.dataTransfer?.files ?? [])].forEach(upload);
  });
  form.addEventListener('submit', (event) => {
    if (underWay === 0) return;
    event.preventDefault();
    setTimeout(() => form.requestSubmit(event.submitter), 200);
  });
}
