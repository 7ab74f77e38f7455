/** Folds the history out of a formatted mail, by the same signs as in plain text. */
import { isRun, isText, type Block, type Document, type Inline } from '../rich-text/document.ts';
import { historyIn } from './quotes.ts';

/** A line of a paragraph, or a whole block. */
interface Line {
  block: Block;
  inlines?: Inline[];
  text: string;
}

const wordsOf = (inlines: Inline[]) =>
  inlines.map((inline) => (isRun(inline) ? inline.text : '[]')).join('');

function broken(inlines: Inline[]): Inline[][] {
  const lines: Inline[][] = [[]];
  for (const inline of inlines) {
    const pieces = isRun(inline)
      ? inline.text.split('\n').map((text) => ({ ...inline, text }))
      : [inline];
    for (const [at, piece] of pieces.entries()) {
      if (at > 0) lines.push([]);
      lines.at(-1)?.push(piece);
    }
  }
  return lines;
}

const unframed = (block: Block): Block[] =>
  isText(block) || block.tag === 'blockquote' ? [block] : block.children.flatMap(unframed);

/** Only its start can tell whose words a quote holds. */
function startOf(block: Block): string {
  if (isText(block)) return wordsOf(block.inlines).trim().split('\n', 1)[0] ?? '';
  return block.children[0] ? startOf(block.children[0]) : '';
}

function linesOf(block: Block): Line[] {
  if (block.tag === 'hr') return [{ block, text: '_'.repeat(32) }];
  if (!isText(block))
    return [{ block, text: block.tag === 'blockquote' ? `> ${startOf(block)}` : '[]' }];
  const lines = broken(block.inlines).map((inlines) => ({
    block,
    inlines,
    text: wordsOf(inlines),
  }));
  return [...lines, { block, text: '', inlines: [] }];
}

function blocksOf(lines: Line[]): Document {
  const blocks: Document = [];
  let last: { of: Block; inlines: Inline[] } | undefined;
  for (const { block, inlines } of lines) {
    if (!inlines) blocks.push(block);
    if (!inlines?.length || !isText(block)) continue;
    if (last?.of === block) last.inlines.push({ text: '\n', marks: [] });
    else blocks.push({ tag: block.tag, inlines: (last = { of: block, inlines: [] }).inlines });
    for (const inline of inlines) last.inlines.push(inline);
  }
  return blocks.filter(
    (block) => !isText(block) || block.tag === 'hr' || wordsOf(block.inlines).trim(),
  );
}

/** Writers indent with the same tag that programs quote with, so only an answer's is taken for history. */
export function foldDocument(document: Document, subject: string, isAnswer: boolean) {
  const find = (lines: Line[]) =>
    historyIn(
      lines.map(({ text }) => text),
      subject,
      !isAnswer,
    );
  // Stationery puts a whole mail into a table, its history too.
  const holdsHistory = (block: Block) =>
    isAnswer &&
    block.tag === 'table' &&
    find([{ block, text: '[]' }, ...unframed(block).flatMap(linesOf)]);
  const lines = document
    .flatMap((block) => (holdsHistory(block) ? unframed(block) : block))
    .flatMap(linesOf);
  const isHistory = find(lines);
  if (!isHistory) return { said: document, quoted: [] };
  return {
    said: blocksOf(lines.filter((_, at) => !isHistory(at))),
    quoted: blocksOf(lines.filter((_, at) => isHistory(at))),
  };
}
