/** Formatted text while it is being written. The server and the editor's bundle both use this. */
import {
  isRun,
  mapPictures,
  picturesIn,
  run,
  type Block,
  type Document,
  type Inline,
  type Picture,
} from '../rich-text/document.ts';
import { htmlOf, STORED } from '../rich-text/html.ts';
import { readHtml } from '../rich-text/reading.ts';
import { textOf } from '../rich-text/text.ts';

/** Somebody made these on purpose, so none is taken for the frame of a mail. */
export const withTablesKept = (html: string) =>
  html.replace(/<table(?=[\s>])/gi, '<table role="table"');

/** Reads the desk's own HTML: what it stored, or what the editor wrote. */
export const readOwn = (html: string): Document =>
  mapPictures(readHtml(withTablesKept(html)), (picture) => ({
    ...picture,
    fileId: Number(/^(?:\/[\w.~-]+)*\/files\/(\d+)\?/.exec(picture.source)?.[1]) || undefined,
  }));

export const writeOwn = (document: Document) => withTablesKept(htmlOf(document, STORED));

/** An address that is its own link is no formatting: plain text gets that link too. */
const isBare = (inline: Inline) =>
  isRun(inline) && inline.marks.length === 0 && (inline.href ?? inline.text) === inline.text;

export const isPlain = (document: Document) =>
  document.every((block) => block.tag === 'p' && block.inlines.every(isBare));

/** Puts each of `pictures` where the text names it, as `[screen.png]`. */
function withPicturesNamed(text: string, pictures: Map<string, Picture[]>): Inline[] {
  return text
    .split(/(\[[^[\]\n]+\])/)
    .filter(Boolean)
    .map((piece) => pictures.get(piece)?.shift() ?? run(piece));
}

function grouped<T>(items: T[], keyOf: (item: T) => string): Map<string, T[]> {
  const groups = new Map<string, T[]>();
  for (const item of items) {
    const group = groups.get(keyOf(item)) ?? [];
    groups.set(keyOf(item), group);
    group.push(item);
  }
  return groups;
}

const partsOf = (text: string) => text.split('\n\n');

/**
 * The document after its plain text was changed in a text area. It says what `text` says, and each
 * block whose words are still there keeps its formatting.
 */
export function withText(document: Document, text: string): Document {
  // A picture without a name leaves no words, so it goes with the block before it.
  const known: { parts: string[]; blocks: Block[] }[] = [];
  const result: Document = [];
  for (const block of document) {
    const words = textOf([block]);
    if (words) known.push({ parts: partsOf(words.trimEnd()), blocks: [block] });
    else (known.at(-1)?.blocks ?? result).push(block);
  }

  const unused = grouped(known, ({ parts }) => parts[0]?.trim() ?? '');
  const parts = partsOf(text);
  const pieces: (string | Block[])[] = [];
  for (let at = 0; at < parts.length;) {
    const alike = unused.get(parts[at]?.trim() ?? '');
    const isSame = alike?.[0]?.parts.every(
      (part, more) => part.trimEnd() === parts[at + more]?.trimEnd(),
    );
    const found = isSame ? alike?.shift() : undefined;
    pieces.push(found?.blocks ?? parts[at] ?? '');
    at += found?.parts.length ?? 1;
  }

  const left = picturesIn([...unused.values()].flat().flatMap(({ blocks }) => blocks));
  const named = grouped(left, ({ alt }) => `[${alt}]`);
  const blocks = pieces.flatMap((piece): Block[] =>
    typeof piece === 'string' ? [{ tag: 'p', inlines: withPicturesNamed(piece, named) }] : piece,
  );
  const unnamed = left.filter(({ alt }) => !alt);
  return [
    ...result,
    ...blocks,
    ...unnamed.map((picture): Block => ({ tag: 'p', inlines: [picture] })),
  ];
}
