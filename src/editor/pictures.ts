/** A picture in the text, with its buttons. */
import { Node, type Editor, type NodeViewRendererProps } from '@tiptap/core';
import type { NodeView } from '@tiptap/pm/view';
import { element } from '../../public/js/dom.js';
import { longWay } from '../platform/files/pictures/shapes.ts';
import type { Picture } from '../platform/rich-text/document.ts';
import { pictureAddress } from '../platform/rich-text/html.ts';
import type { Field } from './field.ts';
import type { Ask } from './prompt.ts';
import type { Uploads } from './uploads.ts';

/** Sends the whole form to the picture editor, which gives it back afterwards. */
function blackOut({ form, base }: Field, fileId: number): void {
  const submitter = element('button', {
    hidden: '',
    formnovalidate: '',
    formaction: `${base}/files/${fileId}/editing?tool=blackout`,
  });
  form.append(submitter);
  form.requestSubmit(submitter);
}

function pictureView(field: Field, uploads: Uploads, ask: Ask, props: NodeViewRendererProps) {
  const { source, alt, width } = props.node.attrs as Picture;
  const dom = element('span', { class: 'rich-picture' });

  function button(word: string, act: () => void) {
    const label = field.word(`${word}Named`, alt).trim();
    const made = element('button', { type: 'button', 'aria-label': label }, field.word(word));
    made.addEventListener('click', act);
    return made;
  }

  const describe = () =>
    ask({
      label: field.word('description'),
      value: alt,
      apply(typed) {
        const [at, { view }] = [props.getPos(), props];
        if (at !== undefined) view.dispatch(view.state.tr.setNodeAttribute(at, 'alt', typed));
        return undefined;
      },
    });

  function draw() {
    const { fileId, progress } = uploads.of(source) ?? {};
    if (!fileId) return dom.replaceChildren(alt, progress ?? '');
    const picture = element('img', { src: uploads.addressOf(fileId), alt });
    if (width) picture.width = width;
    picture.addEventListener('load', () => {
      // Of a long one its start is shown, as in the message.
      if (longWay({ width: picture.naturalWidth, height: picture.naturalHeight }))
        picture.src = picture.src.replace('size=large', 'size=medium');
    });
    const buttons = [
      button('blackOut', () => blackOut(field, fileId)),
      button('describe', describe),
    ];
    dom.replaceChildren(picture, element('span', {}, ...buttons));
  }

  // Going back may bring the page out of the browser's memory, with the picture as it was.
  const onReturn = ({ persisted }: PageTransitionEvent) => persisted && draw();
  addEventListener('pageshow', onReturn);
  draw();
  if (uploads.of(source)?.progress) void uploads.of(source)?.done.then(draw);
  return {
    dom,
    stopEvent: ({ target }) => target instanceof HTMLButtonElement,
    ignoreMutation: ({ type }) => type !== 'selection',
    destroy: () => removeEventListener('pageshow', onReturn),
  } satisfies NodeView;
}

export const pictures = (field: Field, uploads: Uploads, ask: Ask) =>
  Node.create({
    name: 'picture',
    group: 'inline',
    inline: true,
    atom: true,
    draggable: true,
    addAttributes: () => ({
      source: { default: '' },
      alt: { default: '' },
      width: { default: null },
    }),
    renderHTML({ node }) {
      const { source, alt, width } = node.attrs as Picture;
      const fileId = uploads.fileIdOf(source);
      const src = fileId && location.origin + field.base + pictureAddress(fileId);
      return ['img', { src, alt, width }];
    },
    addNodeView: () => (props) => pictureView(field, uploads, ask, props),
  });

export function removePicture({ view }: Editor, source: string): void {
  const { tr, doc } = view.state;
  doc.descendants(({ attrs }, at) => {
    if (attrs.source === source) tr.delete(tr.mapping.map(at), tr.mapping.map(at + 1));
  });
  view.dispatch(tr.setMeta('addToHistory', false));
}
