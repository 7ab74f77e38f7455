/** Gives what was read a sound shape: items in lists, cells in rows, and no tables for layout. */
import { childrenOf, isText, type Block, type Container } from './document.ts';

export interface Draft extends Container {
  isLayout?: boolean;
  /** Word writes a list as paragraphs, each with its level and its bullet or number. */
  level?: number;
  marker?: string;
}

/** Puts each stretch of blocks that don't `fit` into one new container. */
function wrapping(
  blocks: Block[],
  tag: Container['tag'],
  fits: (block: Block) => boolean,
): Block[] {
  const result: Block[] = [];
  let wrapper: Container | undefined;
  for (const block of blocks) {
    if (fits(block)) wrapper = undefined;
    else if (!wrapper) result.push((wrapper = { tag, children: [] }));
    (wrapper?.children ?? result).push(block);
  }
  return result;
}

const isCell = ({ tag }: Block) => tag === 'td' || tag === 'th';
const isEmpty = (block: Block): boolean => !isText(block) && block.children.every(isEmpty);

function listFor(marker: string): Container {
  const [, digits, letter] = /^\(?(?:[\d.]*?(\d{1,9})|([a-z])+)[.)]?$/i.exec(marker) ?? [];
  if (digits)
    return { tag: 'ol', children: [], attributes: digits === '1' ? {} : { start: Number(digits) } };
  if (!letter || marker.length === 1) return { tag: 'ul', children: [] };
  const lower = /^\(?i+\W/i.test(marker) ? 'i' : 'a';
  const start = lower === 'a' ? parseInt(letter, 36) - 9 : 1;
  const type = /[A-Z]/.test(letter) ? lower.toUpperCase() : lower;
  return { tag: 'ol', children: [], attributes: start === 1 ? { type } : { start, type } };
}

/** Items that stand in no list, as Word's do, are put into lists by their level. */
function listing(blocks: Block[]): Block[] {
  const result: Block[] = [];
  let open: { level: number; list: Container }[] = [];
  for (const block of blocks) {
    if (block.tag !== 'li') {
      result.push(block);
      open = [];
      continue;
    }
    const { level = 1, marker = '' } = block as Draft;
    const list = listFor(marker);
    const restarts = list.tag === 'ol' && /^\(?[1a][.)]$/i.test(marker);
    open = open.filter(
      (one) => one.level < level || (one.level === level && one.list.tag === list.tag && !restarts),
    );
    const outer = open.at(-1);
    if (outer?.level !== level) {
      const item = outer?.list.children.at(-1);
      (item ? childrenOf(item) : result).push(list);
      open.push({ level, list });
    }
    open.at(-1)?.list.children.push({ tag: 'li', children: repaired(block.children) });
  }
  return result;
}

/** A list inside a list belongs to the item before it. */
function itemsOf({ children }: Container): Block[] {
  const items: Container[] = [];
  for (const child of children) {
    const last = items.at(-1);
    if (child.tag === 'li') items.push({ tag: 'li', children: [...child.children] });
    else if (last) last.children.push(child);
    else items.push({ tag: 'li', children: [child] });
  }
  return items.map(({ children }) => ({ tag: 'li', children: repaired(children) }));
}

const cellsOf = (row: Block): Container[] =>
  (wrapping(childrenOf(row), 'td', isCell) as Container[]).map(({ tag, attributes, children }) => ({
    tag,
    attributes,
    children: repaired(children),
  }));

function tableOf({ children, isLayout }: Draft): Block[] {
  // A caption, or stray text, stands before the table, as it does in a browser.
  const isPart = (block: Block) => block.tag === 'tr' || isCell(block);
  const before = repaired(children.filter((block) => !isPart(block)));
  const rows = wrapping(children.filter(isPart), 'tr', ({ tag }) => tag === 'tr')
    .map(cellsOf)
    .filter((cells) => cells.length > 0);
  const filled = rows.map((cells) => cells.filter((cell) => !isEmpty(cell)));
  const holdsTable = (cell: Container) => cell.children.some(({ tag }) => tag === 'table');
  const isFrame =
    rows.every((cells) => cells.length === 1) ||
    (rows.length === 1 && (filled[0]?.length === 1 || filled.flat().some(holdsTable))) ||
    filled.every(({ length }) => length <= (isLayout ? 1 : 0));
  if (isFrame) return [...before, ...rows.flat().flatMap(childrenOf)];
  return [
    ...before,
    { tag: 'table', children: rows.map((cells) => ({ tag: 'tr', children: cells })) },
  ];
}

export function repaired(blocks: Block[]): Block[] {
  const inTables = wrapping(blocks, 'table', (block) => block.tag !== 'tr' && !isCell(block));
  return listing(
    inTables.flatMap((block): Block | Block[] => {
      if (isText(block) || block.tag === 'li') return block;
      if (block.tag === 'table') return tableOf(block);
      const { tag, attributes } = block;
      const children = tag === 'blockquote' ? repaired(block.children) : itemsOf(block);
      return children.every(isEmpty) ? [] : { tag, attributes, children };
    }),
  );
}
