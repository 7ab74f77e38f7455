/**
 * Formatted text, as a tree that can hold nothing but what the desk shows. All HTML is read into
 * one, and what is stored or mailed is written from it.
 */

/** In the order in which they nest. */
export const MARKS = ['strong', 'em', 'u', 's', 'mark', 'sub', 'sup', 'code'] as const;
export type Mark = (typeof MARKS)[number];

/** Its spaces count, and `\n` breaks the line. */
export interface Run {
  text: string;
  marks: readonly Mark[];
  href?: string;
}

export interface Picture {
  /** As it was given: an address, `cid:` or `data:`. It is never written out. */
  source: string;
  alt: string;
  width?: number;
  href?: string;
  /** Only a picture in the desk's own store is shown. */
  fileId?: number;
}

export type Inline = Run | Picture;

export interface TextBlock {
  tag: 'p' | 'h2' | 'h3' | 'pre' | 'hr';
  inlines: Inline[];
}

export interface Container {
  tag: 'blockquote' | 'ul' | 'ol' | 'li' | 'table' | 'tr' | 'td' | 'th';
  children: Block[];
  attributes?: { start?: number; type?: string; colspan?: number; rowspan?: number };
}

export type Block = TextBlock | Container;
export type Document = Block[];

export const isRun = (inline: Inline): inline is Run => 'text' in inline;
export const isText = (block: Block): block is TextBlock => 'inlines' in block;
export const run = (text: string, href?: string): Run => ({ text, marks: [], href });
export const childrenOf = (block: Block): Block[] => (isText(block) ? [] : block.children);

export function inlinesIn(blocks: Block[]): Inline[] {
  return blocks.flatMap((block) => (isText(block) ? block.inlines : inlinesIn(block.children)));
}

export const picturesIn = (blocks: Block[]) =>
  inlinesIn(blocks).filter((inline): inline is Picture => !isRun(inline));

export const isBlank = (inline: Inline) => isRun(inline) && inline.text.trim() === '';

/** Changes what each paragraph holds, and drops those that are left blank. */
export function mapParagraphs(blocks: Block[], map: (inlines: Inline[]) => Inline[]): Block[] {
  return blocks.flatMap((block): Block | Block[] => {
    if (!isText(block)) return { ...block, children: mapParagraphs(block.children, map) };
    const inlines = map(block.inlines);
    return block.tag !== 'hr' && inlines.every(isBlank) ? [] : { ...block, inlines };
  });
}

export const mapPictures = (blocks: Block[], map: (picture: Picture) => Inline | Inline[]) =>
  mapParagraphs(blocks, (inlines) =>
    inlines.flatMap((inline) => (isRun(inline) ? inline : map(inline))),
  );

/** Plain text, kept as typed. */
export function documentOf(text: string): Document {
  return text
    .split(/\n[ \t]*\n/)
    .filter((part) => part.trim() !== '')
    .map((part) => ({ tag: 'p', inlines: [run(part)] }));
}
