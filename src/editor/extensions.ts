/** What a text can hold: all that a document can, and nothing else. */
import { Extension, Mark, Node, type AnyExtension, type Editor } from '@tiptap/core';
import { Highlight } from '@tiptap/extension-highlight';
import { Subscript } from '@tiptap/extension-subscript';
import { Superscript } from '@tiptap/extension-superscript';
import { Table, TableKit } from '@tiptap/extension-table';
import { StarterKit } from '@tiptap/starter-kit';
import { safeAddress } from '../platform/rich-text/looks.ts';

/** Tab indents only from an item's start. Elsewhere it leaves the editor, as it does any field. */
function listKeys(editor: Editor) {
  const isAtStart = () => editor.state.selection.$from.parentOffset === 0;
  return {
    Enter: () => editor.commands.splitListItem('listItem'),
    Tab: () => isAtStart() && editor.commands.sinkListItem('listItem'),
    'Shift-Tab': () => isAtStart() && editor.commands.liftListItem('listItem'),
  };
}

function changed(one: AnyExtension): AnyExtension {
  if (one instanceof Mark && one.name === 'code') return one.extend({ excludes: 'code' });
  if (!(one instanceof Node)) return one;
  if (one.name === 'codeBlock') return one.extend({ marks: 'link' });
  if (one.name !== 'listItem') return one;
  return one.extend({
    addKeyboardShortcuts() {
      return listKeys(this.editor);
    },
  });
}

const Basics = StarterKit.extend({
  addExtensions() {
    return (this.parent?.() ?? []).map(changed);
  },
}).configure({
  heading: { levels: [2, 3] },
  link: {
    autolink: false,
    linkOnPaste: false,
    openOnClick: false,
    isAllowedUri: (address) => Boolean(safeAddress(address)),
  },
});

/** As a page shows it, without widths. Tab leaves the last cell, rather than adding rows for ever. */
const PlainTable = Table.extend({
  renderHTML: ({ HTMLAttributes }) => [
    'div',
    { class: 'scrolls' },
    ['table', HTMLAttributes, ['tbody', 0]],
  ],
  addKeyboardShortcuts() {
    return { ...this.parent?.(), Tab: ({ editor }) => editor.commands.goToNextCell() };
  },
}).configure({ View: null });

const Direction = Extension.create({
  name: 'direction',
  addGlobalAttributes: () => [
    { types: ['paragraph', 'heading', 'codeBlock'], attributes: { dir: { default: 'auto' } } },
  ],
});

export const FORMATS = [
  Basics,
  Highlight,
  Subscript,
  Superscript,
  PlainTable,
  TableKit.configure({ table: false }),
  Direction,
];
