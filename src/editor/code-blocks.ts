/** Between lines and a block of code. Tiptap's own command would make a block of each line. */
import type { Editor } from '@tiptap/core';
import { Fragment, type Node } from '@tiptap/pm/model';
import { TextSelection } from '@tiptap/pm/state';
import { linesOf, plainTextOf } from './nodes.ts';

const isWords = (node: Node) =>
  node.isTextblock && node.children.every(({ type }) => type.name !== 'picture');

export function toggleCodeBlock({ view, schema }: Editor): void {
  const { tr, selection } = view.state;
  const { $from, $to } = TextSelection.between(selection.$from, selection.$to);
  const range = $from.blockRange($to);
  if (!range) return;
  const { parent, startIndex, endIndex, start, end } = range;
  const blocks = parent.children.slice(startIndex, endIndex);
  // Anything else would lose a picture, or the shape of a list.
  if (!blocks.every(isWords)) return;

  const text = blocks.map(plainTextOf).join('\n');
  const code = { type: 'codeBlock', content: text ? [{ type: 'text', text }] : [] };
  const isCode = blocks.every(({ type }) => type.spec.code);
  // A list's item must start with a line.
  const lead = parent.type.name === 'listItem' && startIndex === 0 ? linesOf('') : [];
  const content = Fragment.fromJSON(schema, isCode ? linesOf(text) : [...lead, code]);
  tr.replaceWith(start, end, content);
  view.dispatch(tr.setSelection(TextSelection.create(tr.doc, start + content.size - 1)));
}
