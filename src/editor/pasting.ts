/** Copying, pasting and dropping. */
import type { Editor, JSONContent } from '@tiptap/core';
import { DOMSerializer, Fragment, Slice, type Node } from '@tiptap/pm/model';
import { Plugin, TextSelection } from '@tiptap/pm/state';
import { handlePaste as pasteIntoCells } from '@tiptap/pm/tables';
import { clipOf, type Clip } from '../../public/js/clipboard.js';
import type { Clips } from './clips.ts';
import type { Field } from './field.ts';
import { fitted } from './fitting.ts';
import { linesOf } from './nodes.ts';

/** No form takes more, and much more would freeze the page. */
export const MAX_LENGTH = 200_000;

function insertSlice({ view }: Editor, slice: Slice, event = new ClipboardEvent('paste')): void {
  if (pasteIntoCells(view, event, slice)) return;
  view.dispatch(fitted(view.state.tr, slice).scrollIntoView().setMeta('paste', true));
}

/** In place of the selection. A first and a last line join the line that the cursor is in. */
export function insertNodes(editor: Editor, nodes: JSONContent[]): void {
  if (nodes.length === 0) return;
  const content = Fragment.fromJSON(editor.schema, nodes);
  const depth = (node: Node | null) => Number(node?.type.name === 'paragraph');
  insertSlice(editor, new Slice(content, depth(content.firstChild), depth(content.lastChild)));
}

/** As if it were typed. */
export function insertText(editor: Editor, text: string): void {
  const { tr, selection } = editor.state;
  if (selection.$from.parent.type.spec.code || !text.includes('\n'))
    editor.view.dispatch(tr.insertText(text).scrollIntoView().setMeta('paste', true));
  else insertNodes(editor, linesOf(text));
}

export function paste(editor: Editor, field: Field, clips: Clips, clip: Clip): void {
  field.clearStatus();
  const { text, html } = clip;
  const isCode = editor.state.selection.$from.parent.type.spec.code;
  if (text.length > MAX_LENGTH)
    field.say(field.word('tooLong', MAX_LENGTH.toLocaleString(document.documentElement.lang)));
  else if (text && (isCode || !html)) insertText(editor, text);
  else insertNodes(editor, clips.nodesOf(clip));
}

/** Other programs put space around a `p`, and none around a `div`. */
function serializerOf({ schema }: Editor): DOMSerializer {
  const { nodes, marks } = DOMSerializer.fromSchema(schema);
  const paragraph = ({ childCount }: Node) => ['div', childCount > 0 ? 0 : ['br']] as const;
  return new DOMSerializer({ ...nodes, paragraph }, marks);
}

export function clipboard(editor: Editor, field: Field, clips: Clips): Plugin {
  /** What was last copied here comes back exactly. The clipboard says which it was. */
  let copied: { id: string; slice: Slice } | undefined;
  const serializer = serializerOf(editor);
  const serialize = serializer.serializeFragment.bind(serializer);
  serializer.serializeFragment = (fragment, options, target) => {
    const dom = serialize(fragment, options, target);
    if (!target) dom.firstElementChild?.setAttribute('data-copy', copied?.id ?? '');
    return dom;
  };

  return new Plugin({
    props: {
      clipboardSerializer: serializer,
      transformCopied(slice) {
        copied = { id: `copy${Math.random()}`, slice };
        return slice;
      },
      handleDOMEvents: {
        paste(_view, event) {
          event.preventDefault();
          const clip = clipOf(event.clipboardData);
          const isCode = editor.state.selection.$from.parent.type.spec.code;
          if (copied && clip.html.includes(copied.id) && !isCode)
            insertSlice(editor, copied.slice, event);
          else paste(editor, field, clips, clip);
          return true;
        },
        // Dictation and a phone's keyboard can bring several lines at once.
        beforeinput(view, event) {
          const { inputType, data } = event;
          if (inputType !== 'insertText' || !data?.includes('\n') || view.composing) return false;
          event.preventDefault();
          paste(editor, field, clips, { text: data, html: '', rtf: '', files: [] });
          return true;
        },
        drop(view, event) {
          if (view.dragging) return false;
          event.preventDefault();
          const { tr, doc } = view.state;
          const at = view.posAtCoords({ left: event.clientX, top: event.clientY })?.pos;
          if (at !== undefined) view.dispatch(tr.setSelection(TextSelection.near(doc.resolve(at))));
          view.focus();
          paste(editor, field, clips, clipOf(event.dataTransfer));
          return true;
        },
      },
    },
  });
}
