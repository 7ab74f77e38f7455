/** Between lines and a block of code. Tiptap's own command would make a block of each line. */
import type { Editor } from '@tiptap/core';
import { Fragment, type Node } from '@tiptap/pm/model';
import { TextSelection } from '@tiptap/pm/state';
import { run } from '../platform/rich-text/document.ts';
import { inlinesOf, linesOf, nodesOf } from './nodes.ts';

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

  // Code has no emphasis, but keeps its links.
  const inlines = blocks
    .flatMap((block) => [run('\n'), ...inlinesOf(block, () => undefined)])
    .slice(1)
    .map((inline) => ({ ...inline, marks: [] }));
  const isCode = blocks.every(({ type }) => type.spec.code);
  // A list's item must start with a line.
  const needsLead = !isCode && parent.type.name === 'listItem' && startIndex === 0;
  const content = Fragment.fromJSON(schema, [
    ...(needsLead ? linesOf('') : []),
    ...nodesOf([{ tag: isCode ? 'p' : 'pre', inlines }]),
  ]);
  tr.replaceWith(start, end, content);
  view.dispatch(tr.setSelection(TextSelection.create(tr.doc, start + content.size - 1)));
}
