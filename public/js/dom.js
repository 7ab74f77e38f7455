/**
 * @template {keyof HTMLElementTagNameMap} K
 * @param {K} tag
 * @param {Record<string, string>} attributes
 * @param {(Node | string)[]} children
 */
export function element(tag, attributes = {}, ...children) {
  const made = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, value);
  made.append(...children);
  return made;
}

/**
 * Runs `work` once typing pauses, and cancels the run before. It is only ever a convenience,
 * so a failure is ignored.
 * @param {(signal: AbortSignal) => Promise<unknown>} work
 */
export function debounced(work, pause = 150) {
  let latest = new AbortController();
  return () => {
    latest.abort();
    const { signal } = (latest = new AbortController());
    setTimeout(() => signal.aborted || work(signal).catch(() => undefined), pause);
  };
}

/**
 * @template {Element} T
 * @param {string} selector
 * @param {new () => T} type
 * @returns {T | undefined}
 */
export function one(selector, type) {
  const found = document.querySelector(selector);
  return found instanceof type ? found : undefined;
}

/** @param {string} selector */
export function all(selector, /** @type {ParentNode} */ within = document) {
  return [...within.querySelectorAll(selector)].filter((found) => found instanceof HTMLElement);
}

/**
 * What a form's field holds. The editor takes a text area's place, so this looks for it each time.
 * @param {HTMLFormElement | null | undefined} form
 * @param {string} name
 */
export function valueOf(form, name) {
  const field = form?.elements.namedItem(name);
  return field && 'value' in field ? field.value : '';
}

/**
 * Scripts have no catalogue. A view gives each message in a data attribute, with `{}` for its value.
 * @param {string | undefined} message
 * @param {string} value
 */
export function filled(message, value) {
  return (message ?? '').replaceAll('{}', () => value);
}

/** The form of the page's own fields that every post needs. */
export function guarded(/** @type {Record<string, string>} */ fields = {}) {
  return new URLSearchParams({
    _csrf: one('[name=_csrf]', HTMLInputElement)?.value ?? '',
    ...fields,
  });
}

/**
 * Runs `work` every so often while the page is being looked at, and when it is returned to.
 * @param {number} seconds
 * @param {() => Promise<unknown>} work
 */
export function watch(seconds, work) {
  const run = () => document.hidden || work().catch(() => undefined);
  setInterval(run, seconds * 1000);
  document.addEventListener('visibilitychange', run);
  return run;
}
