/** What is stored of a document. */
import sanitize from 'sanitize-html';
import { storable } from '../util/text.ts';
import { addressesAsLinks } from '../web/plain-text.ts';
import { isRun, mapInlines, MARKS, picturesIn, type Document, type Inline } from './document.ts';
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

function withLinks(inline: Inline): Inline | Inline[] {
  if (!isRun(inline) || inline.href) return inline;
  return addressesAsLinks(inline.text).map((piece) => ({ ...inline, ...piece }));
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
    html: storable(sanitize(htmlOf(mapInlines(document, withLinks)), ALLOWED)),
    text: storable(textOf(document)),
    fileIds: [...new Set(picturesIn(document).flatMap(({ fileId }) => fileId ?? []))],
  };
}
