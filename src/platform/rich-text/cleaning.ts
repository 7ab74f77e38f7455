/** What is stored of a document. */
import sanitize from 'sanitize-html';
import { storable } from '../util/text.ts';
import { addressesAsLinks } from '../web/plain-text.ts';
import {
  isRun,
  mapParagraphs,
  MARKS,
  picturesIn,
  type Document,
  type Inline,
  type Run,
} from './document.ts';
import { htmlOf } from './html.ts';
import { textOf } from './text.ts';

/** A second guard, by other authors, behind a writer that knows only these. */
const ALLOWED: sanitize.IOptions = {
  allowedTags: [
    ...MARKS,
    ...'p br hr h2 h3 pre a img blockquote ul ol li table tbody tr th td'.split(' '),
  ],
  allowedAttributes: {
    a: ['href', 'rel'],
    img: ['src', 'alt', 'width'],
    ol: ['start', 'type'],
    td: ['colspan', 'rowspan'],
    th: ['colspan', 'rowspan'],
  },
  allowedSchemes: ['http', 'https', 'mailto', 'tel'],
  allowedSchemesByTag: { img: [] },
  allowProtocolRelative: false,
};

const isUnlinked = (inline: Inline): inline is Run => isRun(inline) && !inline.href;

/** Web addresses become links, also where a part of one is emphasised. */
function withLinks(inlines: Inline[]): Inline[] {
  const text = inlines.map((inline) => (isUnlinked(inline) ? inline.text : ' ')).join('');
  const pieces = addressesAsLinks(text).reverse();
  let piece = { text: '' } as (typeof pieces)[number];
  /** The next so many characters, in their pieces. */
  function take(length: number) {
    const taken = [];
    while (length > 0) {
      if (piece.text === '') piece = pieces.pop() ?? { text: ' ' };
      const part = piece.text.slice(0, length);
      taken.push({ ...piece, text: part });
      piece = { ...piece, text: piece.text.slice(part.length) };
      length -= part.length;
    }
    return taken;
  }
  return inlines.flatMap((inline): Inline | Inline[] => {
    if (isUnlinked(inline)) return take(inline.text.length).map((part) => ({ ...inline, ...part }));
    take(1);
    return inline;
  });
}

export interface Cleaned {
  html: string;
  text: string;
  /** Its pictures. */
  fileIds: number[];
}

/** A picture without a `fileId` leaves only its `alt`. */
export function cleaned(document: Document): Cleaned {
  return {
    html: storable(sanitize(htmlOf(mapParagraphs(document, withLinks)), ALLOWED)),
    text: storable(textOf(document)),
    fileIds: [...new Set(picturesIn(document).flatMap(({ fileId }) => fileId ?? []))],
  };
}
