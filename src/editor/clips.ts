/**
 * Turns what was pasted into nodes. The desk's own reader reads the HTML: a browser's parser would
 * trip the content policy on every style, and could make of it something else than the server does.
 */
import type { JSONContent } from '@tiptap/core';
import type { Clip } from '../../public/js/clipboard.js';
import { isPlain } from '../platform/editor/documents.ts';
import {
  inlinesIn,
  isBlank,
  mapPictures,
  picturesIn,
  run,
  type Document,
  type Inline,
  type Picture,
} from '../platform/rich-text/document.ts';
import { readHtml } from '../platform/rich-text/reading.ts';
import type { Field } from './field.ts';
import { linesOf, nodesOf } from './nodes.ts';
import { officeHtml, picturesInRtf } from './office.ts';
import type { Uploads } from './uploads.ts';

function fileIn(source: string): File | undefined {
  const [head, type = ''] = /^data:image\/(\w+)[^,]*;base64,/i.exec(source) ?? [];
  if (!head) return undefined;
  try {
    const bytes = Uint8Array.from(atob(source.slice(head.length)), (char) => char.charCodeAt(0));
    return new File([bytes], `image.${type}`, { type: `image/${type}` });
  } catch {
    return undefined;
  }
}

/** A browser may know no type for a phone's photo. */
const isPicture = ({ type, name }: File) =>
  /^image\/(?!svg)/.test(type) || /\.(hei[cf]|avif)$/i.test(name);

export class Clips {
  constructor(
    private readonly field: Field,
    private readonly uploads: Uploads,
  ) {}

  nodesOf({ text, html, rtf, files }: Clip): JSONContent[] {
    const document = readHtml(officeHtml(html));
    const inlines = inlinesIn(document).filter((inline) => !isBlank(inline));
    // Beside words, a file is only a picture of them. Beside one picture, it is that picture.
    const isOnePicture = inlines.length === 1 && picturesIn(document).length === 1;
    if (files.length > 0 && (isOnePicture || (inlines.length === 0 && !text)))
      return this.nodesOfFiles(files);
    // Plain text has every space and blank line. But a spreadsheet ends even one cell with a break,
    // and puts quotation marks around a cell of several lines.
    const isSheet = /<table/i.test(html);
    if (text && isPlain(document) && !(isSheet && /^"/m.test(text)))
      return linesOf(isSheet ? text.replace(/\n$/, '') : text);
    return this.nodesOfDocument(document, rtf);
  }

  nodesOfFiles(files: File[]): JSONContent[] {
    const inlines: Inline[] = [];
    for (const file of files) {
      if (!this.field.largest || !isPicture(file)) this.uploads.putAside(file);
      else inlines.push({ source: this.uploads.add(file.name, () => file), alt: file.name });
    }
    return inlines.length > 0 ? nodesOf([{ tag: 'p', inlines }]) : [];
  }

  nodesOfDocument(document: Document, rtf = ''): JSONContent[] {
    const local = picturesIn(document).filter(({ source }) => /^(file|cid):/i.test(source));
    const embedded = local.length > 0 ? picturesInRtf(rtf) : [];
    // With more of one than of the other, there is no telling which is which.
    const files = new Map(
      embedded.length === local.length ? local.map((one, at) => [one, embedded[at]]) : [],
    );
    return nodesOf(mapPictures(document, (one) => this.#taken(one, files.get(one))));
  }

  #taken(picture: Picture, embedded?: File): Inline {
    const { field, uploads } = this;
    const file = embedded ?? fileIn(picture.source);
    const alt = picture.alt || (file?.name ?? '');
    const path = picture.source.replace(location.origin, '').replace(field.base, '');
    const fileId = Number(/^\/files\/(\d+)(\?|$)/.exec(path)?.[1]);
    if (field.largest && file) return { ...picture, alt, source: uploads.add(alt, () => file) };
    // A page links each picture to its original, which the reader of the copy may not see.
    const href = picture.href?.endsWith(`/files/${fileId}/view`) ? undefined : picture.href;
    if (field.largest && fileId) return { ...picture, href, source: uploads.copy(fileId, alt) };

    field.say(field.word(field.largest ? 'notPasted' : 'noPictures'));
    const address = /^https?:\/\//i.test(picture.source) ? picture.source : undefined;
    const words = field.word(picture.alt ? 'notShownNamed' : 'notShown', picture.alt);
    return run(words, picture.href ?? address);
  }
}
