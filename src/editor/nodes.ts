/**
 * Between the desk's documents and the editor's nodes. In the editor a paragraph is one line, as in a
 * text area, and an empty line parts two of a document's paragraphs.
 */
import type { JSONContent } from '@tiptap/core';
import type { Node } from '@tiptap/pm/model';
import { isOwnLink } from '../platform/editor/documents.ts';
import {
  isBlank,
  isRun,
  isText,
  MARKS,
  run,
  type Block,
  type Container,
  type Document,
  type Inline,
  type Mark,
  type Picture,
  type TextBlock,
} from '../platform/rich-text/document.ts';

const MARK_NAMES: Record<Mark, string> = {
  strong: 'bold',
  em: 'italic',
  u: 'underline',
  s: 'strike',
  mark: 'highlight',
  sub: 'subscript',
  sup: 'superscript',
  code: 'code',
};

const CONTAINER_NAMES: Record<Container['tag'], string> = {
  blockquote: 'blockquote',
  ul: 'bulletList',
  ol: 'orderedList',
  li: 'listItem',
  table: 'table',
  tr: 'tableRow',
  td: 'tableCell',
  th: 'tableHeader',
};

const CONTAINER_TAGS = new Map(
  Object.entries(CONTAINER_NAMES).map(([tag, name]) => [name, tag as Container['tag']]),
);

export const paragraph = (content: JSONContent[] = []): JSONContent => ({
  type: 'paragraph',
  content,
});

export const linesOf = (text: string) =>
  text.split('\n').map((line) => paragraph(line ? [{ type: 'text', text: line }] : []));

function marksOf(inline: Inline, isOwn: boolean) {
  const marks = isRun(inline) ? inline.marks.map((mark) => ({ type: MARK_NAMES[mark] })) : [];
  // The server links a bare address by itself, and so follows any change to it.
  const isLinked = inline.href && !isOwn;
  return isLinked ? [...marks, { type: 'link', attrs: { href: inline.href } }] : marks;
}

function splitLines(inlines: Inline[]): JSONContent[][] {
  const lines: JSONContent[][] = [[]];
  for (const [index, inline] of inlines.entries()) {
    const marks = marksOf(inline, isOwnLink(inlines, index));
    if (isRun(inline)) {
      inline.text.split('\n').forEach((text, at) => {
        if (at > 0) lines.push([]);
        if (text) lines.at(-1)?.push({ type: 'text', text, marks });
      });
    } else {
      const { source, alt, width } = inline;
      lines.at(-1)?.push({ type: 'picture', attrs: { source, alt, width }, marks });
    }
  }
  return lines;
}

function textNodes({ tag, inlines }: TextBlock): JSONContent[] {
  if (tag === 'hr') return [{ type: 'horizontalRule' }];
  const lines = splitLines(inlines);
  if (tag === 'p') return lines.map((line) => paragraph(line));
  const lineBreak = tag === 'pre' ? { type: 'text', text: '\n' } : { type: 'hardBreak' };
  const content = lines.flatMap((line, at) => (at > 0 ? [lineBreak, ...line] : line));
  if (tag !== 'pre') return [{ type: 'heading', attrs: { level: Number(tag[1]) }, content }];
  // Code can't hold a picture, so that follows it.
  const pictures = content.filter(({ type }) => type === 'picture');
  const code = { type: 'codeBlock', content: content.filter(({ type }) => type === 'text') };
  return pictures.length > 0 ? [code, paragraph(pictures)] : [code];
}

function containerNode({ tag, attributes, children }: Container): JSONContent {
  const content = nodesOf(children);
  if (content.length === 0 || (tag === 'li' && content[0]?.type !== 'paragraph'))
    content.unshift(paragraph());
  return { type: CONTAINER_NAMES[tag], attrs: attributes, content };
}

export function nodesOf(blocks: Block[]): JSONContent[] {
  return blocks.flatMap((block, at): JSONContent[] => {
    if (!isText(block)) return [containerNode(block)];
    const isApart = block.tag === 'p' && blocks[at - 1]?.tag === 'p';
    return isApart ? [paragraph(), ...textNodes(block)] : textNodes(block);
  });
}

type FileIdOf = (source: string) => number | undefined;

export function inlinesOf(parent: Node, fileIdOf: FileIdOf): Inline[] {
  return parent.children.map((node): Inline => {
    const named = (name: string) => node.marks.find(({ type }) => type.name === name);
    const href = named('link')?.attrs.href as string | undefined;
    if (node.type.name !== 'picture')
      return { text: node.text ?? '\n', marks: MARKS.filter((m) => named(MARK_NAMES[m])), href };
    const { source, alt, width } = node.attrs as Picture;
    return { source, alt, width, href, fileId: fileIdOf(source) };
  });
}

/** Leaves out those that have their usual value. */
const attributesOf = ({ attrs }: Node): Container['attributes'] =>
  Object.fromEntries(
    ['start', 'type', 'colspan', 'rowspan']
      .map((name) => [name, attrs[name] as unknown] as const)
      .filter(([, value]) => (value ?? 1) !== 1),
  );

export function documentOf(parent: Node, fileIdOf: FileIdOf): Document {
  const blocks: Document = [];
  let blankLines = 0;
  for (const node of parent.children) {
    const { name } = node.type;
    const [tag, last] = [CONTAINER_TAGS.get(name), blocks.at(-1)];
    const inlines = tag ? [] : inlinesOf(node, fileIdOf);
    if (node.isTextblock && inlines.every(isBlank)) {
      blankLines++;
      continue;
    }
    if (tag)
      blocks.push({ tag, attributes: attributesOf(node), children: documentOf(node, fileIdOf) });
    else if (name === 'horizontalRule') blocks.push({ tag: 'hr', inlines });
    else if (name === 'codeBlock') blocks.push({ tag: 'pre', inlines });
    else if (name === 'heading')
      blocks.push({ tag: node.attrs.level === 2 ? 'h2' : 'h3', inlines });
    else if (last?.tag !== 'p') blocks.push({ tag: 'p', inlines });
    else if (blankLines === 0) last.inlines.push(run('\n'), ...inlines);
    else blocks.push({ tag: 'p', inlines: [run('\n'.repeat(blankLines - 1)), ...inlines] });
    blankLines = 0;
  }
  return blocks;
}

/** Line for line, with every space. */
export const plainTextOf = (doc: Node) => doc.textBetween(0, doc.content.size, '\n', '\n');
