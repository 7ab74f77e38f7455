/** The editor. The form still posts a plain text and its HTML, which this keeps up to date. */
import { Editor } from '@tiptap/core';
import { element } from '../../public/js/dom.js';
import { isPlain, writeOwn } from '../platform/editor/documents.ts';
import { textOf } from '../platform/rich-text/text.ts';
import { Clips } from './clips.ts';
import { toggleCodeBlock } from './code-blocks.ts';
import { FORMATS } from './extensions.ts';
import { Field, type Handover } from './field.ts';
import { attributesOf, contentOf, takeOver } from './handover.ts';
import { editLink } from './links.ts';
import { documentOf, plainTextOf } from './nodes.ts';
import { offering } from './offers.ts';
import { clipboard, insertNodes, MAX_LENGTH } from './pasting.ts';
import { pictures, removePicture } from './pictures.ts';
import { prompt } from './prompt.ts';
import { toolbar } from './toolbar.ts';
import { Uploads } from './uploads.ts';

/** Text without formatting is sent as a text area would send it. */
function write(
  { state: { doc } }: Editor,
  { area, html }: Handover,
  { plain }: Field,
  uploads: Uploads,
): void {
  const document = documentOf(doc, uploads.fileIdOf);
  const isFormatted = !isPlain(document);
  plain.value = isFormatted ? textOf(document) : plainTextOf(doc);
  html.value = isFormatted || 'alwaysHtml' in area.dataset ? writeOwn(document) : '';
  // For drafts and suggestions.
  plain.dispatchEvent(new Event('input', { bubbles: true }));
}

function choosePictures(then: (files: File[]) => void): void {
  const input = element('input', { type: 'file', accept: 'image/*', multiple: '' });
  input.addEventListener('change', () => then([...(input.files ?? [])]));
  input.click();
}

/** Buttons elsewhere on the form that each stand for one of the desk's pictures. */
function offerLibrary(editor: Editor, { form }: Field, clips: Clips): void {
  const library = form.querySelector<HTMLDetailsElement>('details[data-library]');
  if (!library) return;
  library.hidden = false;
  for (const pick of library.querySelectorAll('button')) {
    pick.addEventListener('click', () => {
      const picture = { source: `/files/${pick.value}`, alt: pick.innerText.trim() };
      insertNodes(editor, clips.nodesOfDocument([{ tag: 'p', inlines: [picture] }]));
      library.open = false;
      editor.view.focus();
    });
  }
}

export function start(handover: Handover): void {
  if (!handover.html.value && handover.area.value.length > MAX_LENGTH) return;
  const field = new Field(handover);
  const uploads = new Uploads(field);
  const clips = new Clips(field, uploads);
  const ask = prompt(field, () => editor.view.focus());
  const actions = {
    link: () => editLink(editor, field, ask),
    block: () => toggleCodeBlock(editor),
    picture: () => choosePictures((files) => insertNodes(editor, clips.nodesOfFiles(files))),
  };

  function handleKeyDown(_view: unknown, event: KeyboardEvent): boolean {
    if (!(event.ctrlKey || event.metaKey) || event.getModifierState('AltGraph')) return false;
    // Where there is a command palette, it keeps its key unless there is something to link.
    const isLinkable = !editor.state.selection.empty || editor.isActive('link');
    const hasPalette = document.body.classList.contains('staff');
    if (event.key === 'k' && (isLinkable || !hasPalette)) actions.link();
    else if (event.altKey && ['c', 'ç'].includes(event.key)) actions.block();
    // The page sends the form.
    else return event.key === 'Enter';
    return true;
  }

  const editor: Editor = new Editor({
    extensions: [...FORMATS, pictures(field, uploads, ask)],
    content: contentOf(handover, uploads),
    enableContentCheck: true,
    injectCSS: false,
    // Nothing that is typed or pasted is taken for Markdown.
    enableInputRules: false,
    enablePasteRules: false,
    coreExtensionOptions: { clipboardTextSerializer: { blockSeparator: '\n' } },
    editorProps: { attributes: attributesOf(handover), handleKeyDown },
    onUpdate: () => write(editor, handover, field, uploads),
  });
  uploads.onEnd = (source, wentWell) =>
    wentWell ? write(editor, handover, field, uploads) : removePicture(editor, source);

  const offers = JSON.parse(field.frame.dataset.offers ?? '{}') as Record<string, string[]>;
  const own = [
    clipboard(editor, field, clips),
    ...Object.entries(offers).map(([char, paths]) => offering(editor, field, clips, char, paths)),
  ];
  for (const plugin of own) editor.registerPlugin(plugin, (first, rest) => [first, ...rest]);
  toolbar(editor, field, actions);
  takeOver(editor, field, clips, handover);
  offerLibrary(editor, field, clips);
}
