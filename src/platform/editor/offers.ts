/** What the editor offers after `@` or `/`, and how a form without the editor takes the same. */
import type { Request } from 'express';
import { copyFile } from '../files/files.ts';
import { fileGet } from '../files/procedures.ts';
import { documentOf, mapPictures, picturesIn, type Document } from '../rich-text/document.ts';
import { documentIn, MAX_HTML_LENGTH } from '../rich-text/input.ts';
import { textOf } from '../rich-text/text.ts';
import type { Services } from '../services.ts';
import { caseless } from '../util/text.ts';
import { tidyText } from '../web/fields.ts';
import { posted, type Typed } from '../web/forms.ts';
import { actor, type Actor } from '../web/user.ts';
import type { Offer } from './shapes.ts';

export const MAX_OFFERS = 6;

export const queryIn = ({ query: { q } }: Request) =>
  typeof q === 'string' ? q.slice(0, 100) : '';

/** The first few items whose words hold all that was typed. Those that start with it come first. */
export function matching<T>(items: T[], typed: string, wordsOf: (item: T) => string): T[] {
  const query = caseless(typed);
  const starts = (item: T) => Number(caseless(wordsOf(item)).startsWith(query));
  return items
    .filter((item) => query.split(' ').every((word) => caseless(wordsOf(item)).includes(word)))
    .sort((a, b) => starts(b) - starts(a))
    .slice(0, MAX_OFFERS);
}

/** Pictures are copied at once, so that blacking one out leaves the original alone. */
async function withCopies(services: Services, by: Actor, document: Document): Promise<Document> {
  const { inPlaceOf } = await import('../rich-text/pictures.ts');
  const copies = new Map<number | undefined, number>();
  for (const { fileId } of picturesIn(document)) {
    if (!fileId || copies.has(fileId)) continue;
    const asked = { actorId: by.id, fileId, now: services.now() };
    const { file } = await services.db.call(fileGet, asked);
    if (file?.format) copies.set(fileId, (await copyFile(services, by.id, file)).id);
  }
  return mapPictures(document, (picture) => {
    const fileId = copies.get(picture.fileId);
    return fileId ? { ...picture, fileId } : inPlaceOf(services, picture);
  });
}

/** The two fields of the posted text `name`, with more at its end. */
export async function appended(
  services: Services,
  req: Request,
  name: string,
  more: Pick<Offer, 'text' | 'html'>,
): Promise<Typed> {
  const [text, html] = [posted(req, name), posted(req, `${name}Html`)];
  if (!html && !more.html)
    return { [name]: [text.trimEnd(), more.text].filter(Boolean).join('\n\n') };

  const { readOwn, writeOwn } = await import('./documents.ts');
  const document = [
    ...(await documentIn({ text: tidyText(text), html, field: name, max: MAX_HTML_LENGTH })),
    ...(more.html
      ? await withCopies(services, actor(req), readOwn(more.html))
      : documentOf(more.text)),
  ];
  return { [name]: textOf(document), [`${name}Html`]: writeOwn(document) };
}
