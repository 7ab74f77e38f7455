/** The command palette and the list of shortcuts, loaded when one is first asked for. */
import { all, element, one } from './dom.js';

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

const SHORTCUTS = {
  'j / k': 'Next or previous ticket',
  o: 'Open the ticket',
  u: 'Back to the list',
  'x / b': 'Tick the ticket; change the ticked ones',
  'r / n': 'Write a reply, or a note',
  'Ctrl Enter': 'Send',
  Esc: 'Leave the field',
  'c / f': 'Claim, or follow',
  'e / w': 'Send and resolve, or send and wait',
  's / p / t': 'Status, priority, tags',
  m: 'Link or merge',
  a: 'Add a ticket',
  '/': 'Search',
  'Ctrl K': 'Any command or canned reply',
  '?': 'This list',
};

export function showHelp() {
  const rows = Object.entries(SHORTCUTS).flatMap(([keys, what]) => [
    element('dt', {}, element('kbd', {}, keys)),
    element('dd', {}, what),
  ]);
  const enabled = element('input', { type: 'checkbox' });
  enabled.checked = localStorage.getItem('keys') !== 'off';
  enabled.addEventListener('change', () =>
    localStorage.setItem('keys', enabled.checked ? 'on' : 'off'),
  );
  openDialog(
    'Keyboard shortcuts',
    element('h2', {}, 'Keyboard shortcuts'),
    element('dl', { class: 'facts' }, ...rows),
    element('label', { class: 'tick' }, enabled, 'Use single keys'),
    element('form', { method: 'dialog' }, element('button', { class: 'button' }, 'Close')),
  );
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
    name: `Canned reply: ${option.text}`,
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
  const input = element('input', {
    role: 'combobox',
    'aria-label': 'Command',
    'aria-expanded': 'true',
    'aria-controls': 'commands',
    placeholder: 'Type a command, a ticket’s number or a search',
  });
  const list = element('ul', { id: 'commands', role: 'listbox', 'aria-label': 'Commands' });
  const dialog = openDialog('Commands', input, list);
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
      ...(number ? [go(`Open ticket ${number}`, `tickets/${number}`)] : []),
      ...known
        .filter(({ name }) => words.every((word) => name.toLowerCase().includes(word)))
        .slice(0, 10),
      ...(typed ? [go(`Search for “${typed}”`, `?q=${encodeURIComponent(typed)}`)] : []),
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
