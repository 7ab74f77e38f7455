/** Formatted text for mail programs. Outlook draws with Word, which knows few styles and no `dir="auto"`. */
import {
  inlinesIn,
  isRun,
  mapParagraphs,
  mapPictures,
  run,
  type Block,
  type Picture,
} from '../rich-text/document.ts';
import { escaped, htmlOf, type Dialect } from '../rich-text/html.ts';
import { readHtml } from '../rich-text/reading.ts';
import { fileIdIn } from '../rich-text/showing.ts';
import { textOf } from '../rich-text/text.ts';
import { directionOf } from '../util/text.ts';
import { spaced } from './spacing.ts';

/** The room in a mail's column. */
const MAX_WIDTH = 510;

const MONOSPACE = 'font-family: Consolas, Menlo, monospace; font-size: 13px;';
const CELL =
  'padding: 4px 8px; border: 1px solid #c3cad2; vertical-align: top; ' +
  'font-family: Segoe UI, Helvetica, Arial, sans-serif; font-size: 14px;';
const STYLES: Partial<Record<string, string>> = {
  p: 'margin: 0 0 10px;',
  h2: 'margin: 14px 0 6px; font-size: 17px;',
  h3: 'margin: 12px 0 6px; font-size: 15px;',
  ul: 'margin-top: 0; margin-bottom: 10px;',
  ol: 'margin-top: 0; margin-bottom: 10px;',
  blockquote: 'margin: 0 0 10px; padding: 0 12px; border-left: 3px solid #c3cad2; color: #59636f;',
  pre: `margin: 0 0 10px; padding: 8px; background: #e9edf1; white-space: pre-wrap; ${MONOSPACE}`,
  code: MONOSPACE,
  table: 'margin: 0 0 10px; border-collapse: collapse;',
  td: CELL,
  th: `${CELL} background: #e9edf1;`,
  a: 'color: #0b6e68;',
  mark: 'background: #fff1a8;',
};

export interface Enclosed {
  cid: string;
  width: number;
}

export interface Surroundings {
  /** Where the desk's own pages are. */
  origin: string;
  /** By file. A long picture comes in strips. */
  pictures: Map<number, Enclosed[]>;
  /** Stands for a picture that is not in the mail, and in its text part. */
  absent: string;
}

const wordsIn = (block: Block) =>
  inlinesIn([block])
    .map((inline) => (isRun(inline) ? inline.text : ''))
    .join('');

function attributes(tag: string, block?: Block): string {
  const direction = block && tag !== 'tr' && directionOf(wordsIn(block));
  const style = direction === 'rtl' ? STYLES[tag]?.replace('-left', '-right') : STYLES[tag];
  return (direction ? ` dir="${direction}"` : '') + (style ? ` style="${style}"` : '');
}

export function forMail(stored: string, { origin, pictures, absent }: Surroundings) {
  const document = mapParagraphs(readHtml(stored), (inlines) =>
    inlines.map((one) => (one.href?.startsWith('/') ? { ...one, href: origin + one.href } : one)),
  );
  function picture({ source, alt, width }: Picture): string {
    const enclosed = pictures.get(fileIdIn(source) ?? 0);
    if (!enclosed) return escaped(alt ? `[${alt}]` : absent);
    const isWhole = enclosed.length === 1;
    const tags = enclosed.map(({ cid, width: own }, at) => {
      const shown = Math.min((isWhole && width) || own, MAX_WIDTH);
      const style = `${isWhole ? '' : 'vertical-align: bottom; '}max-width: 100%; height: auto;`;
      return `<img src="cid:${cid}" alt="${at === 0 ? escaped(alt) : ''}" width="${shown}" style="${style}">`;
    });
    return tags.join('<br>');
  }
  const dialect: Dialect = {
    attributes,
    picture,
    text: (text, tag) => (tag === 'pre' ? escaped(text) : spaced(escaped(text))),
    address: (href) => href,
  };
  return {
    // Word knows no <mark>, and drops its style with it.
    html: htmlOf(document, dialect).replace(/<(\/?)mark\b/g, '<$1span'),
    text: textOf(mapPictures(document, (one) => (one.alt ? one : run(absent, one.href)))),
  };
}
