/** Reads the desk's texts a page at a time, and writes back those that a redaction changes. */
import { indexPost } from '../../knowledge/publishing/posts.ts';
import { restamp } from '../../platform/db/setup-cache.ts';
import { atomically, type Services } from '../../platform/services.ts';
import { keyOf } from '../../setup/fields/fields.ts';
import { reindex } from '../../tickets/core/indexing.ts';
import type { Redaction } from './matching.ts';
import { isWhole, redactedAt, type Place } from './places.ts';
import * as sql from './procedures.ts';
import type { StoredText } from './procedures.ts';

/** Chooses what goes from each text. */
export type Redactor = (text: StoredText) => Redaction | undefined;

/** How many ids a page covers. */
const PAGE = 50;

export async function textsOfTicket({ db }: Services, ticketId: number): Promise<StoredText[]> {
  return (await db.call(sql.ticketTextList, { first: ticketId, last: ticketId })).texts;
}

export async function* pagesOf({ db }: Services, list: typeof sql.ticketTextList) {
  for (let first: number | null = 1; first !== null;) {
    const range = { first, last: first + PAGE - 1 };
    const page: { texts: StoredText[]; next: { id: number | null } } = await db.call(list, range);
    yield { range, texts: page.texts };
    first = page.next.id;
  }
}

export function changesIn(texts: StoredText[], redactor: Redactor) {
  return texts.flatMap((text) => {
    const redaction = redactor(text);
    const content = redaction ? redactedAt(text.place, text.content, redaction) : text.content;
    return content === text.content ? [] : [{ text, content }];
  });
}

export async function rewrite(
  { db }: Services,
  { place, id, ticketId, content: was }: Omit<StoredText, 'item'>,
  content: string,
): Promise<void> {
  const keys = {
    was: isWhole(place) && place !== 'mail-id' ? was : '',
    contentKey: keyOf(content),
  };
  await db.call(sql.textRewrite, { place, id, ticketId, content, ...keys });
}

/** `texts` were read in this transaction, and hold all of any post that they hold a part of. */
async function rewriteAll(inside: Services, texts: StoredText[], redactor: Redactor) {
  const postIds = new Set<number>();
  for (const { text, content } of changesIn(texts, redactor)) {
    await rewrite(inside, text, content);
    text.content = content;
    if (/^post-(title|plain|category)$/.test(text.place)) postIds.add(text.id);
  }
  for (const id of postIds) {
    const part = (place: Place) =>
      texts.find((text) => text.id === id && text.place === place)?.content ?? '';
    const [title, plain] = [part('post-title'), part('post-plain')];
    await indexPost(inside.db, { id, title, plain, category: part('post-category') });
  }
}

/** Runs `work` in a transaction in which nobody else changes the ticket, and indexes it again. */
export function withTicket(
  services: Services,
  ticketId: number,
  work: (inside: Services) => Promise<void>,
): Promise<void> {
  return atomically(services, async (inside) => {
    const { ticket } = await inside.db.call(sql.ticketLock, { ticketId });
    // Retention may have deleted it.
    if (!ticket) return;
    // Known problems and articles are cached.
    await restamp(inside.db);
    await work(inside);
    await reindex(inside, ticketId);
  });
}

export function redactTicket(services: Services, ticketId: number, redactor: Redactor) {
  return withTicket(services, ticketId, async (inside) =>
    rewriteAll(inside, await textsOfTicket(inside, ticketId), redactor),
  );
}

/** For the texts of no ticket. */
export function redactRange(
  services: Services,
  range: { first: number; last: number },
  redactor: Redactor,
) {
  return atomically(services, async (inside) => {
    await restamp(inside.db);
    await rewriteAll(inside, (await inside.db.call(sql.deskTextList, range)).texts, redactor);
  });
}
