/** Takes a person's own request out of a ticket, and out of what repeats it. */
import type { Services } from '../../platform/services.ts';
import { DESK } from '../../platform/web/user.ts';
import { MARK } from './matching.ts';
import { isMerge, mergeLineIn } from './merge-lines.ts';
import { ownershipOf } from './ownership.ts';
import { passagesOf } from './passages.ts';
import * as sql from './procedures.ts';
import { discardAutomaticMail, redactMailFiles } from './raw-mail.ts';
import {
  changesIn,
  redactTicket,
  rewrite,
  textsOfTicket,
  withTicket,
  type Redactor,
  type StoredText,
} from './stored-texts.ts';

export interface Erasure {
  personIds: number[];
  alias: string;
  /** For a message or a subject, and for a value in the history. */
  removed: string;
  removedValue: string;
}

async function read(services: Services, ticketId: number, { personIds }: Erasure) {
  const { db } = services;
  const { family, derived } = await db.call(sql.ticketFamilyGet, { actorId: DESK.id, ticketId });
  const { events } = await db.call(sql.eventOriginList, { ticketId });
  const texts = await textsOfTicket(services, ticketId);
  const ownership = ownershipOf(ticketId, family, events, personIds);
  const values = texts.filter(
    ({ place, content }) => (place === 'field' || place === 'tag') && ownership.isOwnValue(content),
  );
  return { ...ownership, family, derived, events, texts, values };
}

type Reading = Awaited<ReturnType<typeof read>>;

/** A published article keeps the answer that a technician gave, and loses the person's words. */
function copiesOf(ticketId: number, { texts, ownIds, ownEvents, isSaidByThem }: Reading) {
  const ids = new Set(ownEvents.map(({ id }) => id));
  const isSubject = ({ place, item, id }: StoredText) =>
    place === 'subject' ? ownIds.includes(ticketId) : item === 'subject' && ids.has(id);
  const subjects = [
    ...texts.filter(isSubject).map(({ content }) => content),
    ...ownEvents.flatMap((event) => mergeLineIn(event)?.subject ?? []),
  ];
  const from = (events: typeof ownEvents) => ({
    find: passagesOf([...subjects, ...events.flatMap(({ body }) => body ?? [])]),
    mark: MARK,
  });
  return { all: from(ownEvents), theirs: from(ownEvents.filter(isSaidByThem)) };
}

/** This comes first, while the words are still there to compare with. */
async function redactCopies(services: Services, ticketId: number, reading: Reading) {
  const { family, derived, ownIds } = reading;
  let copies: ReturnType<typeof copiesOf> | undefined;
  const redactionOf = ({ item }: StoredText) =>
    (copies ??= copiesOf(ticketId, reading))[item === 'published' ? 'theirs' : 'all'];

  for (const id of new Set([...family, ...derived].map((ticket) => ticket.id))) {
    const isDerived = !family.some((ticket) => ticket.id === id);
    const redactor: Redactor = (text) =>
      text.repeats || (isDerived && text.place === 'subject') ? redactionOf(text) : undefined;
    const texts = id === ticketId ? reading.texts : await textsOfTicket(services, id);
    if (ownIds.includes(id)) await discardAutomaticMail(services, texts);
    const originals = texts.filter(({ item }) => item !== 'attached');
    await redactMailFiles(services, originals, (file) => ({
      ...redactionOf(file),
      keepsRouting: true,
    }));
    if (changesIn(texts, redactor).length > 0) await redactTicket(services, id, redactor);
  }
}

const REPLIES = ['reply', 'earlier', 'withdrawn'];

/** On a colleague's follow-up of their ticket, the person goes on about their own request. */
function eraseReplies(services: Services, ticketId: number, erasure: Erasure) {
  return withTicket(services, ticketId, async ({ db }) => {
    const { events } = await db.call(sql.eventOriginList, { ticketId });
    const eventIds = events
      .filter(({ actorId, kind }) => REPLIES.includes(kind) && erasure.personIds.includes(actorId))
      .map(({ id }) => id);
    await db.call(sql.ticketErase, { ...erasure, ticketId, ownIds: [], eventIds, shared: true });
  });
}

/** What other capabilities keep about one of the person's own tickets. */
async function eraseRegistered(inside: Services, ticketId: number) {
  for (const text of await textsOfTicket(inside, ticketId)) {
    if (text.erased !== undefined)
      await rewrite(inside, text, inside.languages.standard.text(text.erased));
  }
}

/**
 * The ticket keeps its figures, and whatever came from other people's tickets. Returns whether it
 * also keeps a message that may be about the person's request.
 */
export async function eraseTicket(services: Services, ticketId: number, erasure: Erasure) {
  const reading = await read(services, ticketId, erasure);
  await redactCopies(services, ticketId, reading);
  for (const { id } of reading.derived) await eraseReplies(services, id, erasure);
  await withTicket(services, ticketId, async (inside) => {
    const { ownIds, shared, ownEvents, events, values } = await read(inside, ticketId, erasure);
    for (const value of values) await rewrite(inside, value, '');
    const eventIds = [];
    for (const event of ownEvents) {
      const left = mergeLineIn(event)?.erased;
      if (left)
        await rewrite(
          inside,
          { place: left.place, id: event.id, ticketId, content: '' },
          left.content,
        );
      else eventIds.push(event.id);
    }
    await inside.db.call(sql.ticketErase, { ...erasure, ticketId, ownIds, eventIds, shared });
    for (const id of ownIds) await eraseRegistered(inside, id);
    // Someone else's request goes on here, under the subject that it had before it was merged.
    const merge = events.find((event) => isMerge(event) && !ownEvents.includes(event));
    const subject = merge && ownIds.includes(ticketId) && mergeLineIn(merge)?.subject;
    if (subject)
      await rewrite(inside, { place: 'subject', id: ticketId, ticketId, content: '' }, subject);
  });
  return reading.isInDoubt;
}
