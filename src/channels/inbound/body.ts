/** Sorts the parts of a message into its text and its files. Each part ends up in one of the two. */
import libmime from 'libmime';
import { run, type Document, type Inline } from '../../platform/rich-text/document.ts';
import { storable } from '../../platform/util/text.ts';
import { documentIn } from '../mime/html.ts';
import { textIn, type Part } from '../mime/parts.ts';
import { isWinmail } from '../mime/unpacking.ts';
import { chosenAmong, type Leftovers, type Piece } from './versions.ts';

const TEXTS = ['text/plain', 'text/html', 'message/delivery-status'];

const ENDINGS: Partial<Record<string, string>> = {
  'message/rfc822': 'eml',
  'text/calendar': 'ics',
  'text/plain': 'txt',
  'text/rfc822-headers': 'txt',
  'application/ms-tnef': 'dat',
};

export function nameOf({ name, type }: Part, at: number): string {
  const ending = ENDINGS[type] ?? /^image\/(\w+)/.exec(type)?.[1] ?? libmime.detectExtension(type);
  return name ?? (type === 'text/calendar' ? 'invitation.ics' : `part-${at + 1}.${ending}`);
}

const isText = ({ type, disposition = 'inline' }: Part) =>
  TEXTS.includes(type) && disposition === 'inline';

const isInlinePicture = ({ type, disposition }: Part) =>
  type.startsWith('image/') && disposition === 'inline';

/** Several blank lines become one. */
const tidied = (text: string) =>
  storable(text)
    .replace(/[\u00a0\ufeff]/g, ' ')
    .replace(/\n[ \n]*/g, (gap) => {
      const last = gap.lastIndexOf('\n');
      return gap.indexOf('\n', 1) < last && last > 0 ? `\n${gap.slice(last)}` : gap;
    });

/** Outlook's plain text says where each picture stood. */
const PICTURE_MARK = /\[(cid:[^[\]\s]{1,300})\]/;

function withMarkedPictures(text: string): Document {
  const inlinesOf = (paragraph: string) =>
    paragraph
      .split(PICTURE_MARK)
      .map((piece, at): Inline => (at % 2 ? { source: piece, alt: '' } : run(piece)));
  return text
    .trim()
    .split(/\n[ \t]*\n/)
    .map((paragraph) => ({ tag: 'p', inlines: inlinesOf(paragraph) }));
}

export class Body {
  readonly files: Part[] = [];
  readonly leftovers: Leftovers[] = [];
  readonly pieces: Piece[];

  constructor(message: Part) {
    const pieces = this.#piecesOf(message);
    const hasPictures = this.files.some(({ cid }) => cid);
    this.pieces = pieces.map((piece) =>
      hasPictures && typeof piece === 'string' && PICTURE_MARK.test(piece)
        ? withMarkedPictures(piece)
        : piece,
    );
  }

  #piecesOf(part: Part): Piece[] {
    const { type, children } = part;
    if (children.length === 0 && isText(part))
      return [type === 'text/html' ? documentIn(storable(textIn(part))) : tidied(textIn(part))];
    if (children.length === 0 || (part.isDamaged && part.content.length > 0)) this.files.push(part);
    if (type === 'multipart/alternative')
      return this.#chosen(children.map((child) => this.#piecesOf(child)));
    // A winmail.dat holds the text that stands beside it, formatted.
    const packed = children.filter((child) => isWinmail(child) && child.children.length > 0);
    const rest = this.#inOrder(
      type,
      children.filter((child) => !packed.includes(child)),
    );
    return this.#chosen([rest, packed.flatMap((child) => this.#piecesOf(child))]);
  }

  /** Apple Mail ends a text part wherever a picture stands. */
  #inOrder(type: string, parts: Part[]): Piece[] {
    const lastText = type === 'multipart/mixed' ? parts.findLastIndex(isText) : -1;
    return parts.flatMap((part, at) => {
      const pieces = this.#piecesOf(part);
      if (at >= lastText || !isInlinePicture(part)) return pieces;
      return [[{ tag: 'p', inlines: [{ source: '', alt: '', fileId: this.files.length }] }]];
    });
  }

  #chosen(versions: Piece[][]): Piece[] {
    const { pieces, leftovers } = chosenAmong(versions.filter(({ length }) => length > 0));
    this.leftovers.push(...leftovers);
    return pieces;
  }
}
