import type { IOptions } from 'sanitize-html';
import { toId } from '../../platform/web/fields.ts';
import { escapeHtml } from '../../platform/web/plain-text.ts';

/** Plain text as paragraphs, for those who write without the editor. */
export function asParagraphs(text: string): string {
  return text
    .split(/\n\s*\n/)
    .map((part) => `<p>${escapeHtml(part).replaceAll('\n', '<br>')}</p>`)
    .join('\n');
}

const fileIdIn = (source = '') => toId(/^(?:\/[\w.~-]+)*\/files\/(\d+)(?:\?|$)/.exec(source)?.[1]);

const ALLOWED: IOptions = {
  allowedTags:
    'p br h2 h3 strong em u s a ul ol li blockquote pre code img table thead tbody tr th td'.split(
      ' ',
    ),
  allowedAttributes: { a: ['href', 'rel'], img: ['src', 'alt'] },
  allowedSchemes: ['http', 'https', 'mailto'],
  nonTextTags: ['script', 'style', 'textarea', 'option', 'title', 'xml', 'head'],
  nestingLimit: 30,
  transformTags: {
    b: 'strong',
    i: 'em',
    h1: 'h2',
    h4: 'h3',
    h5: 'h3',
    h6: 'h3',
    a: (tagName, { href = '' }) => ({ tagName, attribs: { href, rel: 'noopener noreferrer' } }),
    img: (tagName, { src, alt = '' }) => ({
      tagName,
      attribs: { src: `/files/${fileIdIn(src) ?? 0}?size=large`, alt },
    }),
  },
  // Only the desk's own pictures stay, so that reading a page calls no other site.
  exclusiveFilter: ({ tag, attribs }) => tag === 'img' && !fileIdIn(attribs.src),
};

/** What is stored of the HTML that an editor sent: safe, and without Word's padding. */
export async function cleaned(typed: string) {
  const [{ default: sanitize }, { convert }] = await Promise.all([
    import('sanitize-html'),
    import('html-to-text'),
  ]);
  const html = /^\s*<[a-z!]/i.test(typed) ? typed : asParagraphs(typed);
  const body = sanitize(html, ALLOWED)
    .replaceAll('\u00a0', ' ')
    .replace(/<p>(\s|<br \/>)*<\/p>/g, '')
    .trim();
  const selectors = [
    { selector: 'img', format: 'skip' },
    { selector: 'a', options: { hideLinkHrefIfSameAsText: true } },
    { selector: 'table', format: 'dataTable', options: { uppercaseHeaderCells: false } },
    ...['h2', 'h3'].map((selector) => ({ selector, options: { uppercase: false } })),
  ];
  const fileIds = [
    ...new Set([...body.matchAll(/<img src="\/files\/(\d+)/g)].map(([, id]) => Number(id))),
  ];
  return { body, fileIds, plain: convert(body, { wordwrap: false, selectors }).trim() };
}
