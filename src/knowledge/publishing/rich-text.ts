/** A post's text, on its way to the editor and back. It is stored as HTML, formatted or not. */
import { isStale, unstamped } from '../../platform/editor/field.ts';
import { InvalidInput } from '../../platform/errors.ts';
import { t } from '../../platform/messages/message.ts';
import { documentOf, mapPictures } from '../../platform/rich-text/document.ts';
import { htmlOf } from '../../platform/rich-text/html.ts';
import { documentIn, pictureIdsIn, richText } from '../../platform/rich-text/input.ts';
import { textOf } from '../../platform/rich-text/text.ts';
import type { Services } from '../../platform/services.ts';
import { tidyText } from '../../platform/web/fields.ts';
import type { Actor } from '../../platform/web/user.ts';

export const MAX_POST_LENGTH = 200_000;

export const documents = () => import('../../platform/editor/documents.ts');

/** Plain text as paragraphs, for those who write without the editor. */
export const asParagraphs = (text: string) => htmlOf(documentOf(text));

/** What a program sends as a post's text: HTML if it starts with a tag. */
export const asHtml = (given: string) => (/^\s*<[a-z!]/i.test(given) ? given : asParagraphs(given));

/** A whole text of HTML, pasted into the plain box. One that merely starts with `<b>` is words. */
const isSource = (text: string) =>
  /^<(!|(html|body|div|p|h[1-6]|[ou]l|blockquote|pre|table)[\s>])/i.test(text) &&
  text.endsWith('>');

/** Links that were stored, or that a program sends, may be relative to the post's page. */
const withWholeLinks = (body: string, path: string) =>
  body.replace(/(?<=<a href=")(?![a-z][\w+.-]*:|[/\\])[^"]+/gi, (href) => {
    const page = `https://desk.invalid${path}`;
    const isPlaceOnNewPage = href.startsWith('#') && path.endsWith('/');
    return URL.canParse(href, page) && !isPlaceOnNewPage
      ? new URL(href, page).href.replace('https://desk.invalid', '')
      : href;
  });

/** The two fields of a post's form. `path` is its page's. */
export async function editableText(body: string, path: string) {
  const html = withWholeLinks(body, path);
  return { html, text: textOf((await documents()).readOwn(html)) };
}

/** The HTML that a form means. A text that nobody has touched stays exactly as it is stored. */
export async function htmlIn(
  { text, html }: { text: string; html: string | undefined },
  stored?: { body: string; path: string },
): Promise<string> {
  if (html === undefined) return asHtml(text);
  if (html && !isStale(html, text)) {
    const shown = stored && tidyText(withWholeLinks(stored.body, stored.path));
    // The tag tells `asHtml` what this is, whatever it starts with.
    return stored && unstamped(html) === shown ? stored.body : `<body>${unstamped(html)}`;
  }
  if (isSource(text)) return text;
  const document = await documentIn({ text, html, field: 'body', max: MAX_POST_LENGTH });
  return (await documents()).writeOwn(document);
}

/** The words that are searched, and shown in lists. */
export async function plainOf(body: string): Promise<string> {
  return textOf(mapPictures((await documents()).readOwn(body), () => []));
}

/** What is stored of `given` on the page `path`, in place of `old`; and the pictures that the post must take. */
export async function cleanedBody(
  services: Services,
  by: Actor,
  given: string,
  { path, old }: { path: string; old?: string },
) {
  const { html, draftIds } = await richText(services, by, {
    text: '',
    html: (await documents()).withTablesKept(withWholeLinks(asHtml(given), path)),
    field: 'body',
    max: MAX_POST_LENGTH,
    held: pictureIdsIn(old),
  });
  if (!html) throw new InvalidInput({ body: t('Write something') });
  return { body: html, draftIds };
}
