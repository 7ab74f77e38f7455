/** Stored HTML on a page. Its tags are the desk's own, so they can be found as text. */
import { captionOf } from '../files/helpers.ts';
import { longWay } from '../files/pictures/shapes.ts';
import type { FileFacts } from '../files/procedures.ts';
import { isHeld } from '../files/scanning/states.ts';
import type { Language } from '../messages/language.ts';
import { toId } from '../web/fields.ts';
import { escapeHtml } from '../web/plain-text.ts';

/** Also under the desk's sub-path. */
export const fileIdIn = (source: string) =>
  toId(/^(?:\/[\w.~-]+)*\/files\/(\d+)(?:\?|$)/.exec(source)?.[1]);

export const showsFile = (html: string | null, fileId: number) =>
  html?.includes(`<img src="/files/${fileId}?`) ?? false;

const PICTURE = /<img src="\/files\/(\d+)[^>]*>/g;
const LINK = /(<a .*?<\/a>)/s;

/**
 * Has each picture lead to its own page, unless it is a link already, and says where one is gone.
 * Of a long one the start is shown. One in quarantine is named, and is among the `others`.
 */
export function withPictures(html: string, files: FileFacts[], gone: string, language: Language) {
  const byId = new Map(files.map((file) => [file.id, file]));
  const opened = new Set<number>();
  const pieces = html.split(LINK).map((piece, at) =>
    piece.replace(PICTURE, (picture, digits: string) => {
      const file = byId.get(Number(digits));
      if (!file) return escapeHtml(gone);
      if (isHeld(file) || !file.format) return escapeHtml(`[${file.name}]`);
      const named = picture.replace(' alt=""', () => ` alt="${escapeHtml(file.name)}"`);
      if (at % 2 === 1) return named;
      opened.add(file.id);
      const shown = longWay(file) ? named.replace('?size=large', '?size=medium') : named;
      const caption = captionOf(file);
      const below = caption ? `<small>${escapeHtml(language.text(caption))}</small>` : '';
      return `<a href="/files/${digits}/view">${shown}${below}</a>`;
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
