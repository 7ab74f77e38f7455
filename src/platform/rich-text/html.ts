/** Writes a document as HTML. */
import { isRun, isText, type Block, type Inline, type Picture } from './document.ts';

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };
export const escaped = (text: string) => text.replace(/[&<>"]/g, (char) => ENTITIES[char] ?? char);

/** Where pages and mail differ. */
export interface Dialect {
  /** More attributes for an element. */
  attributes(tag: string, block?: Block): string;
  text(text: string, tag: string): string;
  address(href: string): string;
  picture(picture: Picture): string;
}

export const pictureAddress = (fileId: number) => `/files/${fileId}?size=large`;

export const STORED: Dialect = {
  attributes: (tag) => (tag === 'a' ? ' rel="noopener noreferrer nofollow"' : ''),
  text: (text, tag) => (tag === 'pre' ? escaped(text) : escaped(text).replaceAll('\n', '<br>')),
  address: (href) => href,
  picture: ({ fileId, alt, width }) =>
    fileId
      ? `<img src="${pictureAddress(fileId)}" alt="${escaped(alt)}"${width ? ` width="${width}"` : ''}>`
      : escaped(alt),
};

function inlinesHtml(inlines: Inline[], tag: string, dialect: Dialect): string {
  let html = '';
  const open: { name: string; start: string }[] = [];
  const closeTo = (length: number) => {
    while (open.length > length) html += `</${open.pop()?.name ?? ''}>`;
  };
  for (const inline of inlines) {
    const href = inline.href && ` href="${escaped(dialect.address(inline.href))}"`;
    const wanted = [...(href ? ['a'] : []), ...(isRun(inline) ? inline.marks : [])].map((name) => ({
      name,
      start: `<${name}${name === 'a' ? (href ?? '') : ''}${dialect.attributes(name)}>`,
    }));
    const differs = open.findIndex(({ start }, at) => start !== wanted[at]?.start);
    if (differs >= 0) closeTo(differs);
    for (const one of wanted.slice(open.length)) {
      html += one.start;
      open.push(one);
    }
    html += isRun(inline) ? dialect.text(inline.text, tag) : dialect.picture(inline);
  }
  closeTo(0);
  return html;
}

function blockHtml(block: Block, dialect: Dialect): string {
  const { tag } = block;
  const own = Object.entries((!isText(block) && block.attributes) || {});
  const start = `<${tag}${own.map(([name, value]) => ` ${name}="${value}"`).join('')}${dialect.attributes(tag, block)}>`;
  if (isText(block))
    return tag === 'hr' ? start : `${start}${inlinesHtml(block.inlines, tag, dialect)}</${tag}>`;

  // An item's or a cell's first paragraph needs no tag, unless another follows it.
  const [first, ...rest] = block.children;
  const isBare = tag !== 'blockquote' && first?.tag === 'p' && !rest.some(isText);
  const inside = isBare
    ? inlinesHtml(first.inlines, 'p', dialect) + htmlOf(rest, dialect)
    : htmlOf(block.children, dialect);
  return `${start}${tag === 'table' ? `<tbody>${inside}</tbody>` : inside}</${tag}>`;
}

export function htmlOf(blocks: Block[], dialect = STORED): string {
  return blocks.map((block) => blockHtml(block, dialect)).join('');
}
