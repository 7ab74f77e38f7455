/** The buttons under the text. Each row is one stop for Tab, and the arrow keys move along it. */
import type { ChainedCommands, Editor } from '@tiptap/core';
import type { Field } from './field.ts';

interface Tool {
  run?: (chain: ChainedCommands) => ChainedCommands;
  /** The mark or node that it switches on and off. */
  shows?: [name: string, attributes?: object];
}

const TOOLS: Partial<Record<string, Tool>> = {
  bold: { run: (chain) => chain.toggleBold(), shows: ['bold'] },
  italic: { run: (chain) => chain.toggleItalic(), shows: ['italic'] },
  highlight: { run: (chain) => chain.toggleHighlight(), shows: ['highlight'] },
  code: { run: (chain) => chain.toggleCode(), shows: ['code'] },
  link: { shows: ['link'] },
  heading: { run: (chain) => chain.toggleHeading({ level: 2 }), shows: ['heading', { level: 2 }] },
  subheading: {
    run: (chain) => chain.toggleHeading({ level: 3 }),
    shows: ['heading', { level: 3 }],
  },
  clear: { run: (chain) => chain.unsetAllMarks().clearNodes() },
  bullets: { run: (chain) => chain.toggleBulletList(), shows: ['bulletList'] },
  numbers: { run: (chain) => chain.toggleOrderedList(), shows: ['orderedList'] },
  quote: { run: (chain) => chain.toggleBlockquote(), shows: ['blockquote'] },
  block: { run: (chain) => chain.toggleCodeBlock(), shows: ['codeBlock'] },
  // After the selected words, rather than in their place.
  table: {
    run: (chain) =>
      chain
        .command(({ tr, commands }) => commands.setTextSelection(tr.selection.to))
        .insertTable({ rows: 3, cols: 2, withHeaderRow: false }),
  },
  undo: { run: (chain) => chain.undo() },
  redo: { run: (chain) => chain.redo() },
  rowAbove: { run: (chain) => chain.addRowBefore() },
  rowBelow: { run: (chain) => chain.addRowAfter() },
  columnBefore: { run: (chain) => chain.addColumnBefore() },
  columnAfter: { run: (chain) => chain.addColumnAfter() },
  headerRow: { run: (chain) => chain.toggleHeaderRow() },
  deleteRow: { run: (chain) => chain.deleteRow() },
  deleteColumn: { run: (chain) => chain.deleteColumn() },
  deleteTable: { run: (chain) => chain.deleteTable() },
};

const IS_APPLE = /Mac|iPhone|iPad/.test(navigator.userAgent);

function nameKeys(button: HTMLElement, field: Field): void {
  const { keys } = button.dataset;
  if (button.ariaLabel) button.title = button.ariaLabel;
  if (!keys) return;
  const pressed = [IS_APPLE ? 'meta' : 'control', ...keys.split('+')];
  const names = pressed.map((key) => (key === 'meta' ? '⌘' : field.word(key) || key));
  button.title += ` (${names.join('+')})`;
  button.ariaKeyShortcuts = pressed
    .map((key) => key.replace(/./, (c) => c.toUpperCase()))
    .join('+');
}

function roam(row: HTMLElement, focusText: () => void): void {
  const buttons = [...row.querySelectorAll('button')];
  const stopAt = (stop: unknown) => {
    for (const button of buttons) button.tabIndex = button === stop ? 0 : -1;
  };
  stopAt(buttons[0]);
  row.addEventListener('focusin', ({ target }) => stopAt(target));
  row.addEventListener('keydown', (event) => {
    const at = buttons.findIndex((button) => button === event.target);
    const next = { ArrowLeft: at - 1, ArrowRight: at + 1, Home: 0, End: -1 }[event.key];
    if (event.key === 'Escape') focusText();
    else if (next === undefined) return;
    else buttons.at(next % buttons.length)?.focus();
    event.preventDefault();
    event.stopPropagation();
  });
}

/** `actions` stand in for the tools that are more than a command. */
export function toolbar(
  editor: Editor,
  field: Field,
  actions: Partial<Record<string, () => void>>,
): void {
  if (!field.largest) field.tools.querySelector('[data-tool=picture]')?.remove();
  const rows = [...field.tools.querySelectorAll<HTMLElement>('[role=toolbar]')];
  const buttons = [...field.tools.querySelectorAll<HTMLElement>('[data-tool]')];
  const focusText = () => editor.view.focus();

  for (const row of rows) {
    roam(row, focusText);
    row.setAttribute('aria-controls', field.id);
    // A click leaves the focus in the text, so that a phone's keyboard stays up.
    row.addEventListener('mousedown', (event) => event.preventDefault());
  }
  for (const button of buttons) {
    const { tool = '' } = button.dataset;
    nameKeys(button, field);
    button.addEventListener('click', () => {
      focusText();
      if (actions[tool]) actions[tool]();
      else TOOLS[tool]?.run?.(editor.chain()).scrollIntoView().run();
    });
  }
  field.frame.addEventListener('keydown', (event) => {
    if (event.key !== 'F10' || !event.altKey) return;
    event.preventDefault();
    rows
      .find(({ hidden }) => !hidden)
      ?.querySelector<HTMLElement>('[tabindex="0"]')
      ?.focus();
  });

  function show() {
    for (const row of rows) row.hidden = 'forTable' in row.dataset && !editor.isActive('table');
    for (const button of buttons) {
      const { tool = '' } = button.dataset;
      const shows = TOOLS[tool]?.shows;
      if (shows) button.ariaPressed = String(editor.isActive(...shows));
      if (tool === 'undo' || tool === 'redo') button.ariaDisabled = String(!editor.can()[tool]());
    }
  }
  editor.on('transaction', show);
  show();
}
