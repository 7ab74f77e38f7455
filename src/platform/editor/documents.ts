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

/** As the addresses name them. Whether their writer may see them is for `richText` to check. */
export const withFileIds = (document: Document): Document =>
  mapPictures(document, (picture) => ({
    ...picture,
    fileId: Number(/^(?:\/[\w.~-]+)*\/files\/(\d+)\?/.exec(picture.source)?.[1]) || undefined,
  }));

/** Reads the desk's own HTML: what it stored, or what the editor wrote. */
export const readOwn = (html: string) => withFileIds(readHtml(withTablesKept(html)));

export const writeOwn = (document: Document) => withTablesKept(htmlOf(document, STORED));

/** An address that stands by itself is no formatting: plain text gets that link too. */
export function isOwnLink(inlines: Inline[], at: number): boolean {
  const [before, text, after] = [at - 1, at, at + 1].map((index) => {
    const inline = inlines[index];
    return inline && isRun(inline) ? inline.text : '';
  }) as [string, string, string];
  return (
    inlines[at]?.href === text &&
    /^https?:\/\/[^\s<>"]*[\w/]$/.test(text) &&
    !/\S/.test(before.slice(-1)) &&
    /^[.,;:!?]?(\s|$)/.test(after)
  );
}

const isBare = (inline: Inline, at: number, all: Inline[]) =>
  isRun(inline) && inline.marks.length === 0 && (!inline.href || isOwnLink(all, at));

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

const partsOf = (text: string) => text.split('\n\n').map((part) => part.trimEnd());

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
    if (words) known.push({ parts: partsOf(words), blocks: [block] });
    else (known.at(-1)?.blocks ?? result).push(block);
  }

  const unused = grouped(known, ({ parts }) => parts[0]?.trim() ?? '');
  const parts = partsOf(text);
  const pieces: (string | Block[])[] = [];
  // Many near misses with one long block must not take the square of its length.
  let tries = 10 * parts.length;
  for (let at = 0; at < parts.length;) {
    const alike = unused.get(parts[at]?.trim() ?? '');
    const isSame = alike?.[0]?.parts.every(
      (part, more) => (more === 0 || tries-- > 0) && part === parts[at + more],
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
  const unnamed = left.filter(({ alt }) => !alt || /[[\]]/.test(alt));
  return [
    ...result,
    ...blocks,
    ...unnamed.map((picture): Block => ({ tag: 'p', inlines: [picture] })),
  ];
}
