/** Writes a document as plain text that says the same: numbers, columns, addresses. */
import {
  childrenOf,
  isBlank,
  isRun,
  isText,
  type Block,
  type Container,
  type Inline,
  type Mark,
} from './document.ts';
import { labelOf } from './numbering.ts';

const bare = (address: string) => address.trim().replace(/^(https?:\/\/|mailto:|tel:)|\/$/gi, '');

const has = (inline: Inline | undefined, mark: Mark) =>
  inline !== undefined && isRun(inline) && inline.marks.includes(mark) && !isBlank(inline);

function inlinesText(inlines: Inline[]): string {
  let [text, linked] = ['', ''];
  inlines.forEach((inline, at) => {
    const [before, after] = [inlines[at - 1], inlines[at + 1]];
    const words = isRun(inline) ? inline.text : inline.alt && `[${inline.alt}]`;
    // What was struck through must not read as if it still held, nor a power as more digits.
    if (has(inline, 's') && !has(before, 's')) text += '~';
    if (has(inline, 'sup') && !has(before, 'sup') && /^[-−+]?\d/.test(words)) text += '^';
    text += words;
    if (has(inline, 's') && !has(after, 's')) text += '~';
    if (!inline.href) return;
    linked += words;
    if (after?.href === inline.href) return;
    if (bare(linked) !== bare(inline.href)) text += ` <${inline.href}>`;
    linked = '';
  });
  return text;
}

const markerOf = (list: Container, at: number) =>
  list.tag === 'ul' ? '- ' : `${labelOf(list, at)}. `;

/** Spans count only in so many columns, so that a small table can't make a huge text. */
const MAX_SPANNED = 50;

/** Each cell keeps its column, also under one that spans several. */
function tableText({ children: rows }: Container): string {
  const spanned: number[] = [];
  const lines = rows.map((row, at) => {
    const cells: string[] = [];
    for (const { attributes = {}, children } of childrenOf(row) as Container[]) {
      while ((spanned[cells.length] ?? 0) > at) cells.push('');
      const text = textOf(children)
        .split('\n')
        .map((line) => line.trim())
        .filter(Boolean)
        .join(' / ');
      for (let column = 0; column < (attributes.colspan ?? 1); column++) {
        if (cells.length < MAX_SPANNED) spanned[cells.length] = at + (attributes.rowspan ?? 1);
        else if (column > 0) break;
        cells.push(column === 0 ? text : '');
      }
    }
    return `| ${cells.join(' | ')} |`;
  });
  return lines.join('\n');
}

function blockText(block: Block): string {
  if (isText(block)) return block.tag === 'hr' ? '---' : inlinesText(block.inlines);
  if (block.tag === 'table') return tableText(block);
  if (block.tag === 'blockquote') return `> ${textOf(block.children).replaceAll('\n', '\n> ')}`;
  const items = block.children.map((item, at) => {
    const marker = markerOf(block, at);
    const text = childrenOf(item).map(blockText).join('\n');
    return marker + text.replaceAll('\n', `\n${' '.repeat(marker.length)}`);
  });
  return items.join('\n');
}

export const textOf = (blocks: Block[]): string =>
  blocks.map(blockText).filter(Boolean).join('\n\n');
