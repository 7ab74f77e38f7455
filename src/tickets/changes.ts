/** The one way in which a ticket changes: decide on what was read, and write if it still holds. */
import { setTimeout as sleep } from 'node:timers/promises';
import { isRefusal } from '../db/database.ts';
import { Forbidden, found, InvalidInput, NotFound } from '../errors.ts';
import { loadFields, valueRows } from '../fields/fields.ts';
import { attachFiles } from '../files/files.ts';
import { loadLists, type Lists } from '../lists/lists.ts';
import { indexed } from '../search/terms.ts';
import { atomically, type Services } from '../services.ts';
import type { Actor } from '../web/user.ts';
import { historyOf } from './history.ts';
import { reindex } from './indexing.ts';
import { noticesOfChange } from './notices.ts';
import { outcomeOf, type Change } from './outcome.ts';
import { ticketChange } from './procedures.ts';
import { findTicket, type Ticket } from './reading.ts';
import { submissionKey } from './text.ts';

/** May be asked again, when someone else changed the ticket first. */
export type Decision = (ticket: Ticket, lists: Lists) => Change | Promise<Change>;

export class NotYourWork extends Forbidden {
  constructor() {
    super('Only those who work this ticket’s queue can do that.');
  }
}

async function attempt(
  services: Services,
  by: Actor,
  ticketId: number,
  decide: Decision,
): Promise<boolean> {
  const ticket = found(await findTicket(services, by, ticketId));
  if (ticket.mergedIntoId) {
    throw new InvalidInput(
      { '': `Ticket ${ticketId} has been merged into ticket ${ticket.mergedIntoId}` },
      409,
    );
  }
  const lists = await loadLists(services, by);
  const change = await decide(ticket, lists);
  const { message, also } = change;
  const after = outcomeOf(ticket, lists, change);
  const fields = after.answers.size > 0 ? await loadFields(services, by) : [];
  const history = [...historyOf(ticket, after, lists, fields), ...(change.history ?? [])];
  if (!message && !also && history.length === 0) return false;

  const args = {
    ...after,
    actorId: by.id,
    ticketId,
    version: ticket.version,
    messageKind: message?.kind,
    body: message?.body,
    via: change.via,
    submission: submissionKey(message?.formId, by.id, ticketId, message?.kind, message?.body),
    terms: message ? indexed({ [message.kind === 'note' ? 'n' : 'p']: message.body }) : '',
    isPublic: (message && message.kind !== 'note') || history.some(({ internal }) => !internal),
    changes: history.map((entry, position) => ({ ...entry, position })),
    values: valueRows(after.answers),
    notices: noticesOfChange(lists, by, ticket, after, change),
    now: services.now(),
  };
  const fileIds = message?.fileIds ?? [];
  const reworded = after.subject !== ticket.subject || after.answers.size > 0;
  async function write(inside: Services) {
    const { event } = await inside.db.call(ticketChange, args);
    await attachFiles(inside.db, by.id, fileIds, 'event', event.id ?? 0);
    await also?.(inside, event.id);
    if (reworded) await reindex(inside, ticketId);
  }
  await (also || reworded || fileIds.length > 0 ? atomically(services, write) : write(services));
  return true;
}

const ATTEMPTS = 25;

/** Says whether anything changed. */
export async function changeTicket(
  services: Services,
  by: Actor,
  ticketId: number,
  decide: Decision,
): Promise<boolean> {
  for (let count = 1; ; count++) {
    try {
      return await attempt(services, by, ticketId, decide);
    } catch (error) {
      if (isRefusal(error, 'not-found')) throw new NotFound();
      if (isRefusal(error, 'not-allowed')) throw new NotYourWork();
      // A refusal ends a surrounding transaction, so only its owner can go on from one.
      if (services.inTransaction) throw error;
      if (isRefusal(error, 'repeated')) return false;
      if (!isRefusal(error, 'stale') || count === ATTEMPTS) throw error;
      await sleep(Math.random() * 10 * count);
    }
  }
}
