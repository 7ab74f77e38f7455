/** Uploading, for the list of attachments and for the editor alike. */
import { guarded } from './dom.js';

/**
 * Stores a file as a draft. The answer has its row for the list of attachments, or else a problem.
 * @param {string} address
 * @param {File} file
 * @param {HTMLProgressElement} progress
 * @returns {Promise<{ html: string, problem?: string } | null>} null if no answer came
 */
export function sendFile(address, file, progress) {
  const body = new FormData();
  for (const [name, value] of guarded()) body.append(name, value);
  body.append('upload', file);
  // fetch can't report the progress of an upload.
  const request = new XMLHttpRequest();
  request.open('POST', address);
  request.setRequestHeader('Accept', 'application/json');
  request.responseType = 'json';
  request.upload.addEventListener(
    'progress',
    ({ loaded, total }) => (progress.value = loaded / total),
  );
  request.send(body);
  return new Promise((resolve) =>
    request.addEventListener('loadend', () => resolve(request.response)),
  );
}

/**
 * If the form is sent before `work` is done, it waits. `work` says whether it went well; if not, the
 * form stays, so that nobody sends it without seeing what is missing.
 * @param {HTMLFormElement} form
 * @param {Promise<boolean>} work
 */
export async function holdingForm(form, work) {
  /** @type {SubmitEvent | undefined} */
  let held;
  const hold = (/** @type {SubmitEvent} */ event) => {
    event.preventDefault();
    event.stopImmediatePropagation();
    held = event;
  };
  const holding = new AbortController();
  const { signal } = holding;
  form.addEventListener('submit', hold, { capture: true, signal });
  // Other work may be holding the form when this fails.
  form.addEventListener('incomplete', () => (held = undefined), { signal });
  if (!(await work.catch(() => false))) form.dispatchEvent(new Event('incomplete'));
  holding.abort();
  if (held) form.requestSubmit(held.submitter);
}

/**
 * Hands files to the form's list of attachments, and says whether it has one. A file that is stored
 * already is given as its row.
 * @param {HTMLFormElement} form
 * @param {(File | string)[]} files
 */
export const attach = (form, files) =>
  !form.dispatchEvent(new CustomEvent('attach', { detail: files, cancelable: true }));
