/** Takes over from the text area: its text, its cursor, its label, and what was pasted into it. */
import type { Editor, JSONContent } from '@tiptap/core';
import type { Node } from '@tiptap/pm/model';
import { readOwn, withText } from '../platform/editor/documents.ts';
import { picturesIn } from '../platform/rich-text/document.ts';
import type { Clips } from './clips.ts';
import type { Field, Handover } from './field.ts';
import { linesOf, nodesOf, paragraph, plainTextOf } from './nodes.ts';
import { paste } from './pasting.ts';
import type { Uploads } from './uploads.ts';

export function contentOf({ area, html, isStale }: Handover, uploads: Uploads): JSONContent {
  if (!html.value) return { type: 'doc', content: linesOf(area.value) };
  const stored = readOwn(html.value);
  for (const { source, fileId } of picturesIn(stored)) if (fileId) uploads.keep(source, fileId);
  const content = nodesOf(isStale ? withText(stored, area.value) : stored);
  // There is always a line to go on writing in.
  if (content.at(-1)?.type !== 'paragraph') content.push(paragraph());
  return { type: 'doc', content };
}

export function attributesOf({ area, frame }: Handover): Record<string, string> {
  const attributes = {
    id: area.id,
    class: 'prose',
    'aria-multiline': 'true',
    'aria-labelledby': `${area.id}-label`,
    'aria-describedby': area.getAttribute('aria-describedby'),
    'aria-invalid': area.ariaInvalid,
    'aria-required': area.required && 'true',
    'aria-autocomplete': frame.dataset.offers && 'list',
    'aria-placeholder': frame.dataset.hint ?? area.placeholder,
  };
  return Object.fromEntries(
    Object.entries(attributes).filter((entry): entry is [string, string] => Boolean(entry[1])),
  );
}

/** Each line break before a place in plain text takes two positions, and the start one. */
const positionIn = (text: string, offset: number) =>
  offset + text.slice(0, offset).split('\n').length;

const endOf = (doc: Node) => doc.content.size - 1;

/** Pastes again, in full, what the text area took as plain text or not at all. */
function repeatPastes(editor: Editor, field: Field, clips: Clips, { pastes }: Handover): void {
  const { from, to } = editor.state.selection;
  const cursor = { from, to };
  const follow = ({ transaction: { mapping } }: { transaction: Editor['state']['tr'] }) =>
    Object.assign(cursor, { from: mapping.map(cursor.from), to: mapping.map(cursor.to) });
  editor.on('transaction', follow);
  // From the last to the first, so that the earlier ones are still where they were.
  for (const { at, clip } of pastes.toReversed()) {
    const text = plainTextOf(editor.state.doc);
    const start = text.startsWith(clip.text, at) ? at : text.indexOf(clip.text);
    // It has been changed or taken out since.
    if (start < 0) continue;
    const place = (offset: number) => Math.min(positionIn(text, offset), endOf(editor.state.doc));
    const range = { from: place(start), to: place(start + clip.text.length) };
    // Behind a list or a table the count is off, and other words must not be replaced.
    if (editor.state.doc.textBetween(range.from, range.to, '\n') !== clip.text) continue;
    editor.commands.setTextSelection(range);
    paste(editor, field, clips, clip);
  }
  editor.off('transaction', follow);
  editor.commands.setTextSelection(cursor);
}

export function takeOver(editor: Editor, field: Field, clips: Clips, handover: Handover): void {
  const { area, frame, html } = handover;
  const { view } = editor;
  const hadFocus = document.activeElement === area;
  const { value, selectionStart, selectionEnd, selectionDirection } = area;
  const ends = [selectionStart, selectionEnd].map((offset) =>
    html.value ? endOf(editor.state.doc) : positionIn(value, offset),
  );
  const [from = 0, to = 0] = selectionDirection === 'backward' ? ends.reverse() : ends;

  for (const label of [...area.labels]) {
    label.id = `${area.id}-label`;
    label.removeAttribute('for');
    label.addEventListener('click', () => view.focus());
  }
  // Nothing around it moves, so a click that is on its way still lands.
  if (area.offsetHeight > 0) frame.style.minHeight = `${area.offsetHeight}px`;
  frame.append(view.dom, field.tools);
  frame.after(field.status);
  frame.classList.add('started');
  area.replaceWith(field.plain);

  editor.commands.setTextSelection({ from, to });
  if (hadFocus) view.focus();
  repeatPastes(editor, field, clips, handover);
  if (hadFocus) editor.commands.scrollIntoView();
}
