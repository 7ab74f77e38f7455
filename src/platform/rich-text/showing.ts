/** Stored HTML on a page. Its tags are the desk's own, so they can be found as text. */
import { toId } from '../web/fields.ts';
import { escapeHtml } from '../web/plain-text.ts';

/** Also under the desk's sub-path. */
export const fileIdIn = (source: string) =>
  toId(/^(?:\/[\w.~-]+)*\/files\/(\d+)(?:\?|$)/.exec(source)?.[1]);

export const showsFile = (html: string | null, fileId: number) =>
  html?.includes(`<img src="/files/${fileId}?`) ?? false;

const PICTURE = /<img src="\/files\/(\d+)[^>]*>/g;
const LINK = /(<a .*?<\/a>)/s;

/** Has each picture lead to its own page, unless it is a link already, and says where one is gone. */
export function withPictures<F extends { id: number; name: string }>(
  html: string,
  files: F[],
  gone: string,
) {
  const names = new Map(files.map(({ id, name }) => [id, name]));
  const opened = new Set<number>();
  const pieces = html.split(LINK).map((piece, at) =>
    piece.replace(PICTURE, (picture, digits: string) => {
      const name = names.get(Number(digits));
      if (name === undefined) return escapeHtml(gone);
      const named = picture.replace(' alt=""', () => ` alt="${escapeHtml(name)}"`);
      if (at % 2 === 1) return named;
      opened.add(Number(digits));
      return `<a href="/files/${digits}/view">${named}</a>`;
    }),
  );
  return { html: pieces.join(''), others: files.filter(({ id }) => !opened.has(id)) };
}

export const underBase = (html: string, base: string) =>
  html
    .replace(/<a href="(\/files\/\d+\/view")>/g, (_, path: string) => `<a href="${base}${path}>`)
    .replaceAll('<img src="/files/', `<img src="${base}/files/`);

export const forPage = (html: string, base: string) =>
  underBase(html, base)
    .replace(/<(p|h2|h3|pre|ul|ol|blockquote|table)(?=[ >])/g, '<$1 dir="auto"')
    .replaceAll('<table', '<div class="scrolls" tabindex="0"><table')
    .replaceAll('</table>', '</table></div>');
