/** Where a paste goes, in the cases in which ProseMirror's own choice would change what the text says. */
import { Fragment, Slice, type Node } from '@tiptap/pm/model';
import { TextSelection, type Transaction } from '@tiptap/pm/state';

const is = (node: Node | null, ...names: string[]) => names.includes(node?.type.name ?? '');

/** Words from one line come wrapped in all that was around them. */
const isOneLine = (content: Fragment, depth: number): boolean =>
  depth > 0 &&
  content.childCount === 1 &&
  (content.child(0).isTextblock || isOneLine(content.child(0).content, depth - 1));

/** A table that is left open would take the rest of the line, and the cursor, into its last cell. */
function withTableClosed({ doc }: Transaction, slice: Slice): Slice {
  const { table, paragraph } = doc.type.schema.nodes;
  if (!table || !paragraph || isOneLine(slice.content, slice.openStart)) return slice;
  const isRows = is(slice.content.firstChild, 'tableRow');
  const content = isRows ? Fragment.from(table.create(null, slice.content)) : slice.content;
  if (!is(content.lastChild, 'table')) return slice;
  const openStart = is(content.firstChild, 'table') ? 0 : slice.openStart;
  return new Slice(content.addToEnd(paragraph.create()), openStart, 1);
}

/** Puts `slice` in place of the selection. */
export function fitted(tr: Transaction, slice: Slice): Transaction {
  const { $from, empty } = tr.selection;
  const list = slice.content.childCount === 1 && slice.openStart === 0 && slice.content.child(0);
  const item = empty && $from.depth > 1 && $from.parent.childCount === 0 && $from.node(-1);
  const isNewItem = item && is(item, 'listItem') && item.childCount === 1;
  if (!list || !isNewItem || !is(list, 'orderedList', 'bulletList'))
    return tr.replaceSelection(withTableClosed(tr, slice));

  // Steps that are pasted into a new item go on with its list, and are no list inside it.
  const start = $from.before(-1);
  tr.replaceWith(start, $from.after(-1), list.content);
  return tr.setSelection(TextSelection.near(tr.doc.resolve(start + list.content.size), -1));
}
