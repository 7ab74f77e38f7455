/** Reads the texts that capabilities have registered, and writes back those that a redaction changes. */
import { registered } from '../../platform/capability.ts';
import { restamp } from '../../platform/db/setup-cache.ts';
import { atomically, type Services } from '../../platform/services.ts';
import type { Text, TextPlace, Texts } from '../../platform/texts.ts';
import { keyOf } from '../../setup/fields/fields.ts';
import { reindex } from '../../tickets/core/indexing.ts';
import { redactedAt } from './formats.ts';
import type { Redaction } from './matching.ts';
import { ticketLock } from './procedures.ts';

export type StoredText = Text & TextPlace;

/** Chooses what goes from each text. */
export type Redactor = (text: StoredText) => Redaction | undefined;

interface Range {
  first: number;
  last: number;
  ticketId?: number;
}

/** How many ids a page covers. */
const PAGE = 50;

export const sourcesOf = (services: Services) => registered(services, 'texts').flat();

async function listed({ db }: Services, { list, places }: Texts, range: Range) {
  const page = await db.call(list, range);
  const texts: StoredText[] = [];
  for (const { place, id, ticketId, item, content } of page.texts)
    if (content !== null) texts.push({ place, id, ticketId, item, content, ...places[place] });
  return { texts, nextId: page.next.id };
}

export async function textsOfTicket(services: Services, ticketId: number): Promise<StoredText[]> {
  const texts: StoredText[][] = [];
  for (const source of sourcesOf(services).filter(({ list }) => 'ticketId' in list.params))
    texts.push((await listed(services, source, { ticketId, first: 1, last: 0 })).texts);
  return texts.flat();
}

export async function* pagesOf(services: Services, source: Texts) {
  for (let first: number | null = 1; first !== null;) {
    const range: Range = { first, last: first + PAGE - 1 };
    const { texts, nextId } = await listed(services, source, range);
    yield { range, texts };
    first = nextId;
  }
}

export function changesIn(texts: StoredText[], redactor: Redactor) {
  return texts.flatMap((text) => {
    const redaction = redactor(text);
    const content = redaction ? redactedAt(text, text.content, redaction) : text.content;
    return content === text.content ? [] : [{ text, content }];
  });
}

export async function rewrite(
  services: Services,
  { place, id, ticketId, content: was }: Omit<Text, 'item'>,
  content: string,
): Promise<void> {
  const source = sourcesOf(services).find(({ places }) => place in places);
  if (!source) throw new Error(`No capability has the place ${place}`);
  const keys = {
    was: source.places[place]?.form === 'whole' ? was : '',
    contentKey: keyOf(content),
  };
  await services.db.call(source.rewrite, { place, id, ticketId, content, ...keys });
}

/** `texts` were read in this transaction. */
async function rewriteAll(inside: Services, texts: StoredText[], redactor: Redactor) {
  const changes = changesIn(texts, redactor);
  for (const { text, content } of changes) {
    await rewrite(inside, text, content);
    text.content = content;
  }
  for (const { places, afterRewrite } of sourcesOf(inside)) {
    const changed = changes.map(({ text }) => text).filter(({ place }) => place in places);
    if (changed.length > 0) await afterRewrite?.(inside.db, changed, texts);
  }
}

/** Runs `work` in a transaction in which nobody else changes the ticket, and indexes it again. */
export function withTicket(
  services: Services,
  ticketId: number,
  work: (inside: Services) => Promise<void>,
): Promise<void> {
  return atomically(services, async (inside) => {
    const { ticket } = await inside.db.call(ticketLock, { ticketId });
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

/** For those of a page's texts that belong to no ticket. */
export function redactRange(services: Services, source: Texts, range: Range, redactor: Redactor) {
  return atomically(services, async (inside) => {
    await restamp(inside.db);
    const { texts } = await listed(inside, source, range);
    await rewriteAll(inside, texts, (text) => (text.ticketId ? undefined : redactor(text)));
  });
}
