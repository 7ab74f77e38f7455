/** Gives what was read a sound shape: items in lists, cells in rows, and no tables for layout. */
import { childrenOf, isText, run, type Block, type Container } from './document.ts';
import { labelOf, listStartingAt, numberedFrom } from './numbering.ts';

export interface Draft extends Container {
  isLayout?: boolean;
  /** A table that says it is one stays one, whatever its shape. */
  isData?: boolean;
  isReversed?: boolean;
  /** The number that an item gives itself. */
  value?: number;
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

/** The `3` of `(3)`. A sign by itself is a bullet, and so is Word's `o`. */
const labelIn = (marker: string) => (/^\D?$/u.test(marker) ? '' : marker.replace(/^\(|[.)]$/g, ''));

const goesOnWith = (list: Container, label: string) =>
  list.tag === 'ul' ? !listStartingAt(label) : labelOf(list, list.children.length) === label;

/** A label that no list can show, such as `4.1.`, stays as words. */
function labelled(blocks: Block[], marker: string): Block[] {
  const [first, ...rest] = blocks;
  return first && isText(first)
    ? [{ ...first, inlines: [run(`${marker} `), ...first.inlines] }, ...rest]
    : [{ tag: 'p', inlines: [run(marker)] }, ...blocks];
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
    const label = labelIn(marker);
    open = open.filter(
      (one) => one.level < level || (one.level === level && goesOnWith(one.list, label)),
    );
    let outer = open.at(-1);
    if (outer?.level !== level) {
      const item = outer?.list.children.at(-1);
      outer = { level, list: listStartingAt(label) ?? { tag: 'ul', children: [] } };
      (item ? childrenOf(item) : result).push(outer.list);
      open.push(outer);
    }
    const children = repaired(block.children);
    outer.list.children.push({
      tag: 'li',
      children: label && outer.list.tag === 'ul' ? labelled(children, marker) : children,
    });
  }
  return result;
}

/** A list inside a list belongs to the item before it. */
function itemsOf({ children }: Container): Draft[] {
  const items: Draft[] = [];
  for (const child of children) {
    const last = items.at(-1);
    if (child.tag === 'li') items.push({ ...child, children: [...child.children] });
    else if (last) last.children.push(child);
    else items.push({ tag: 'li', children: [child] });
  }
  return items;
}

/** A stored list only counts up, so one that jumps becomes several. */
function listsOf(given: Draft): Block[] {
  const { tag, attributes, isReversed } = given;
  const items = itemsOf(given);
  const lists: Container[] = [];
  let count = attributes?.start ?? (isReversed ? items.length : 1);
  for (const { value = count, children } of items) {
    let list = lists.at(-1);
    if (!list || (tag === 'ol' && (isReversed || value !== count))) {
      list = tag === 'ol' ? numberedFrom(value, attributes?.type) : { tag, children: [] };
      lists.push(list);
    }
    list.children.push({ tag: 'li', children: repaired(children) });
    count = Math.max(0, value + (isReversed ? -1 : 1));
  }
  return lists.filter((list) => !isEmpty(list));
}

const cellsOf = (row: Block): Container[] =>
  (wrapping(childrenOf(row), 'td', isCell) as Container[]).map(({ tag, attributes, children }) => ({
    tag,
    attributes,
    children: repaired(children),
  }));

function tableOf({ children, isLayout, isData }: Draft): Block[] {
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
  if (isData ? filled.flat().length === 0 : isFrame)
    return [...before, ...rows.flat().flatMap(childrenOf)];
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
      if (block.tag !== 'blockquote') return listsOf(block);
      const children = repaired(block.children);
      return children.every(isEmpty) ? [] : { tag: 'blockquote', children };
    }),
  );
}
