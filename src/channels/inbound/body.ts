/** Sorts the parts of a message into its text and its files. Each part ends up in one of the two. */
import libmime from 'libmime';
import { run, type Document, type Inline } from '../../platform/rich-text/document.ts';
import { storable } from '../../platform/util/text.ts';
import { documentIn } from '../mime/html.ts';
import { textIn, type Part } from '../mime/parts.ts';
import { isWinmail } from '../mime/unpacking.ts';
import { tokenless } from './tokenless.ts';
import { chosenAmong, hasContent, type Leftovers, type Piece } from './versions.ts';

const TEXTS = ['text/plain', 'text/html', 'message/delivery-status'];

const ENDINGS: Partial<Record<string, string>> = {
  'message/rfc822': 'eml',
  'message/global': 'eml',
  'text/calendar': 'ics',
  'text/plain': 'txt',
  'text/rfc822-headers': 'txt',
  'application/ms-tnef': 'dat',
};

export function nameOf({ name, type }: Part, at: number): string {
  const ending = ENDINGS[type] ?? /^image\/(\w+)/.exec(type)?.[1] ?? libmime.detectExtension(type);
  if (!name) return type === 'text/calendar' ? 'invitation.ics' : `part-${at + 1}.${ending}`;
  // Previews and redacting know a mail and an invitation by their endings.
  const lacksEnding = /^(eml|ics)$/.test(ending) && !/\.(eml|msg|ics)$/i.test(name);
  return tokenless(lacksEnding ? `${name}.${ending}` : name);
}

const isText = ({ type, disposition = 'inline' }: Part) =>
  TEXTS.includes(type) && disposition === 'inline';

const isInlinePicture = ({ type, disposition }: Part) =>
  type.startsWith('image/') && disposition === 'inline';

/** What stands before and after the parts, but for the usual advice to get a newer mail program. */
function textBeside({ hidden = '', params: { boundary } }: Part): string {
  if (!boundary) return '';
  const isBoundary = (line: string) =>
    line.includes(`--${boundary}`) || /^--\S+$/.test(line.trim());
  const lines = hidden.split(/\r?\n/).map((line) => (isBoundary(line) ? '' : line));
  const paragraphs = lines.join('\n').split(/\n[ \t]*\n/);
  const said = paragraphs.filter((one) => /\p{L}/u.test(one) && !/mime|multi-?part/i.test(one));
  return tidied(said.join('\n\n')).trim();
}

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
  readonly #beside: string[] = [];

  constructor(message: Part) {
    const pieces = this.#piecesOf(message);
    // No mail program shows these words, so they are the text only where there is no other.
    if (this.#beside.length > 0 && hasContent(pieces))
      this.leftovers.push({ differing: [], slight: this.#beside });
    else pieces.push(...this.#beside);
    const hasPictures = this.files.some(({ cid }) => cid);
    this.pieces = pieces.map((piece) =>
      hasPictures && typeof piece === 'string' && PICTURE_MARK.test(piece)
        ? withMarkedPictures(piece)
        : piece,
    );
  }

  #piecesOf(part: Part): Piece[] {
    const { type, children, params } = part;
    const beside = textBeside(part);
    if (beside) this.#beside.push(beside);
    if (type === 'message/external-body' && params.url) return [storable(params.url)];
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
  #inOrder(type: string, given: Part[]): Piece[] {
    // Apple Mail and Thunderbird call an attached log or page inline too.
    const parts = given.map((part, at) =>
      at > 0 && part.name && isText(part) ? { ...part, disposition: 'attachment' } : part,
    );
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
