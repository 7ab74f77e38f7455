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
