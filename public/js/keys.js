/** Keyboard shortcuts. An element says which key is its own, with `data-key`. */
import { all, one } from './dom.js';

const dialogs = () => import('./dialogs.js');

/** @param {HTMLElement} target */
export function activate(target) {
  target.closest('details')?.setAttribute('open', '');
  if (target.closest('[popover]') && !target.offsetParent) target.closest('div')?.showPopover();
  if (target.matches('a, button, [type=radio]')) target.click();
  else target.focus();
  if (target.dataset.then) one(target.dataset.then, HTMLElement)?.focus();
}

/** @returns {{ address: string, tickets: string[] } | null} */
const lastList = () => JSON.parse(sessionStorage.getItem('list') ?? 'null');

/** @param {1 | -1} step */
function move(step) {
  const links = all('td.subject a, .hits a');
  if (links.length > 0) {
    const at = links.findIndex((link) => link.closest('tr, li')?.contains(document.activeElement));
    return links[at < 0 ? 0 : at + step]?.focus();
  }
  const list = lastList();
  const at = list?.tickets.indexOf(location.pathname) ?? -1;
  if (list && at >= 0) location.assign(list.tickets[at + step] ?? list.address);
}

const inRow = (/** @type {string} */ selector) =>
  all(selector, document.activeElement?.closest('tr, li') ?? new DocumentFragment())[0];

/** @type {Record<string, () => unknown>} */
const KEYS = {
  j: () => move(1),
  k: () => move(-1),
  o: () => inRow('a')?.click(),
  x: () => inRow('[name=ids]')?.click(),
  u: () => location.assign(lastList()?.address ?? one('.brand', HTMLAnchorElement)?.href ?? ''),
  '?': async () => (await dialogs()).showHelp(),
};

addEventListener('keydown', async (event) => {
  const { key, target, ctrlKey, metaKey, altKey } = event;
  if (document.querySelector('dialog[open]') || !(target instanceof HTMLElement)) return;
  if (key === 'k' && (ctrlKey || metaKey) && !event.defaultPrevented) {
    event.preventDefault();
    return (await dialogs()).showPalette(activate);
  }
  // The editor's buttons count as its text: a letter typed on one must not resolve the ticket.
  if (target.matches('input:not([type=checkbox], [type=radio]), select, textarea, .rich *')) {
    if (key === 'Escape') target.blur();
    return;
  }
  if (ctrlKey || metaKey || altKey || localStorage.getItem('keys') === 'off') return;

  const owner = all('[data-key]').find((element) => element.dataset.key === key);
  const action = Object.hasOwn(KEYS, key) ? KEYS[key] : owner && (() => activate(owner));
  if (!action) return;
  event.preventDefault();
  action();
});

const help = one('[data-help]', HTMLElement);
help?.removeAttribute('hidden');
help?.addEventListener('click', () => KEYS['?']?.());
