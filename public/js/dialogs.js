/** The command palette and the list of shortcuts, loaded when one is first asked for. */
import { all, element, filled, one } from './dom.js';

const labels = one('[data-help]', HTMLElement)?.dataset ?? {};

/**
 * @param {string} label
 * @param {Node[]} content
 */
function openDialog(label, ...content) {
  const dialog = element('dialog', { 'aria-label': label, closedby: 'any' }, ...content);
  dialog.addEventListener('close', () => dialog.remove());
  document.body.append(dialog);
  dialog.showModal();
  return dialog;
}

export async function showHelp() {
  const response = await fetch(labels.help ?? '').catch(() => undefined);
  if (!response?.ok || response.redirected) return;
  const list = document.createRange().createContextualFragment(await response.text());
  const enabled = list.querySelector('input');
  // The key may have been pressed again while this was on its way.
  if (!enabled || document.querySelector('dialog[open]')) return;
  enabled.checked = localStorage.getItem('keys') !== 'off';
  enabled.addEventListener('change', () =>
    localStorage.setItem('keys', enabled.checked ? 'on' : 'off'),
  );
  openDialog(list.querySelector('h2')?.textContent ?? '', list);
}

/** @typedef {{ name: string, run: () => unknown }} Command */

/**
 * @param {(target: HTMLElement) => void} activate
 * @returns {Command[]}
 */
function commands(activate) {
  const nameOf = (/** @type {HTMLElement} */ target) => {
    const label =
      (target instanceof HTMLInputElement || target instanceof HTMLSelectElement) &&
      target.labels?.[0];
    const source = label || target;
    return (source.innerText || source.textContent || target.ariaLabel || '')
      .replace(/\s+/g, ' ')
      .trim();
  };
  const targets = all('main [data-key], .menu nav a').map((target) => ({
    name: nameOf(target),
    run: () => activate(target),
  }));
  const canned = one('[data-commands]', HTMLSelectElement);
  const replies = [...(canned?.options ?? [])].slice(1).map((option) => ({
    name: filled(canned?.dataset.commandName, option.text),
    run() {
      option.selected = true;
      one(canned?.dataset.commands ?? '', HTMLElement)?.click();
    },
  }));
  return [...targets, ...replies];
}

/** @param {(target: HTMLElement) => void} activate */
export function showPalette(activate) {
  const known = commands(activate);
  const search = one('form.search', HTMLFormElement)?.action ?? '';
  const { palette = '', command = '', prompt = '', openTicket, searchFor } = labels;
  const input = element('input', {
    role: 'combobox',
    'aria-label': command,
    'aria-expanded': 'true',
    'aria-controls': 'commands',
    placeholder: prompt,
  });
  const list = element('ul', { id: 'commands', role: 'listbox', 'aria-label': palette });
  const dialog = openDialog(palette, input, list);
  /** @type {Command[]} */
  let shown = [];
  let at = 0;

  /** @param {Command | undefined} command */
  function run(command) {
    dialog.close();
    command?.run();
  }

  function draw() {
    const typed = input.value.trim();
    const words = typed.toLowerCase().split(' ');
    const go = (/** @type {string} */ name, /** @type {string} */ address) => ({
      name,
      run: () => location.assign(new URL(address, search)),
    });
    const number = /^#?(\d+)$/.exec(typed)?.[1];
    shown = [
      ...(number ? [go(filled(openTicket, number), `tickets/${number}`)] : []),
      ...known
        .filter(({ name }) => words.every((word) => name.toLowerCase().includes(word)))
        .slice(0, 10),
      ...(typed ? [go(filled(searchFor, typed), `?q=${encodeURIComponent(typed)}`)] : []),
    ];
    at = (at + shown.length) % shown.length;
    list.replaceChildren(
      ...shown.map((command, index) => {
        const option = element(
          'li',
          { role: 'option', id: `command-${index}`, 'aria-selected': String(index === at) },
          command.name,
        );
        option.addEventListener('click', () => run(command));
        return option;
      }),
    );
    input.setAttribute('aria-activedescendant', `command-${at}`);
  }

  input.addEventListener('input', () => {
    at = 0;
    draw();
  });
  input.addEventListener('keydown', (event) => {
    if (!['ArrowDown', 'ArrowUp', 'Enter'].includes(event.key)) return;
    event.preventDefault();
    if (event.key === 'Enter') return run(shown[at]);
    at += event.key === 'ArrowDown' ? 1 : -1;
    draw();
  });
  draw();
}
