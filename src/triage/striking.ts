import { restamp } from '../db/setup-cache.ts';
import { InvalidInput } from '../errors.ts';
import { removeStored } from '../files/store.ts';
import { inboundDiscard } from '../inbound/procedures.ts';
import { indexPost, readPost } from '../publishing/posts.ts';
import type { Services } from '../services.ts';
import { changeTicket } from '../tickets/changes.ts';
import { remark } from '../tickets/history.ts';
import { reindex } from '../tickets/indexing.ts';
import { ticketTextsGet } from '../tickets/procedures.ts';
import type { Actor } from '../web/user.ts';
import * as sql from './procedures.ts';
import { strikerOf, type Striker } from './striker.ts';

interface Scope {
  actorId: number;
  ticketId: number;
}

/** Only managers see these, so they must not tell a technician whether a guess was right. */
const UNSEEN: sql.Place[] = ['problem', 'held-subject'];

/** The events that hold the secret, as they are to be. */
async function struckEvents({ db }: Services, scope: Scope, without: Striker) {
  const { events } = await db.call(ticketTextsGet, scope);
  return events.flatMap((event) => {
    const changes = (['body', 'quoted', 'oldValue', 'newValue'] as const)
      .map((name) => [name, event[name] && without.text(event[name])] as const)
      .filter(([name, text]) => text !== event[name]);
    return changes.length > 0 ? [{ ...event, ...Object.fromEntries(changes) }] : [];
  });
}

/** The same for what repeats the ticket's words elsewhere. */
async function struckCopies({ db }: Services, scope: Scope, without: Striker) {
  const { copies, automaticMail } = await db.call(sql.copyList, scope);
  const struck = copies.flatMap((copy) => {
    const content = (copy.place.endsWith('-body') ? without.html : without.text)(copy.content);
    return content === copy.content ? [] : [{ ...copy, content }];
  });
  return { copies: struck, automaticMail };
}

/** Returns the files to remove once this has committed. */
async function rewrite(inside: Services, by: Actor, scope: Scope, without: Striker) {
  const { db } = inside;
  // Known problems and articles are cached.
  await restamp(db);
  for (const event of await struckEvents(inside, scope, without)) {
    await db.call(sql.eventRewrite, { ...event, eventId: event.id, actorId: by.id });
  }
  await reindex(inside, scope.ticketId);

  const { copies, automaticMail } = await struckCopies(inside, scope, without);
  for (const copy of copies) await db.call(sql.copyRewrite, copy);
  const postIds = copies.filter(({ place }) => place.startsWith('post-')).map(({ id }) => id);
  for (const id of new Set(postIds)) await indexPost(db, await readPost(inside, by, id));

  const path = `/tickets/${scope.ticketId}`;
  for (const kept of (await db.call(sql.keptJsonList, { clue: without.clue, path })).kept) {
    const content = without.json(kept.content);
    if (content !== kept.content) await db.call(sql.keptJsonRewrite, { ...kept, content });
  }

  // A bounce quotes the desk's mail in whatever encoding, so it goes whole.
  for (const { id } of automaticMail) await db.call(inboundDiscard, { id });
  return automaticMail.map(({ storedAs }) => storedAs);
}

/** Takes text out of a ticket for good. Unsent mail is composed from the ticket, so it follows. */
export async function strike(
  services: Services,
  by: Actor,
  ticketId: number,
  secret: string,
): Promise<void> {
  const scope = { actorId: by.id, ticketId };
  const without = strikerOf(secret);
  const holdsIt = (text: string) => without.text(text) !== text;
  let discarded: string[] = [];

  await changeTicket(services, by, ticketId, async ({ subject, answers, tags }) => {
    const isThere =
      [subject, ...answers.values(), ...tags].some(holdsIt) ||
      (await struckEvents(services, scope, without)).length > 0 ||
      (await struckCopies(services, scope, without)).copies.some(
        ({ place }) => !UNSEEN.includes(place),
      );
    if (!isThere) {
      throw new InvalidInput({
        secret: 'That text is not in this ticket. Capitals and spaces count',
      });
    }
    return {
      subject: without.text(subject),
      answers: new Map([...answers].map(([id, value]) => [id, without.text(value)])),
      tags: tags.filter((tag) => !holdsIt(tag)),
      history: [remark('struck out some text', { internal: false })],
      also: async (inside) => (discarded = await rewrite(inside, by, scope, without)),
    };
  });
  for (const storedAs of discarded) await removeStored(services.config, storedAs);
  await services.db.scrub();
}
