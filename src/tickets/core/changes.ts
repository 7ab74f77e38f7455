/** The one way in which a ticket changes: decide on what was read, and write if it still holds. */
import { setTimeout as sleep } from 'node:timers/promises';
import { registered } from '../../platform/capability.ts';
import { isRefusal } from '../../platform/db/database.ts';
import { Forbidden, found, InvalidInput, NotFound } from '../../platform/errors.ts';
import { attachFiles } from '../../platform/files/files.ts';
import { t } from '../../platform/messages/message.ts';
import { atomically, type Services } from '../../platform/services.ts';
import { DESK, type Actor } from '../../platform/web/user.ts';
import { loadFields, valueRows } from '../../setup/fields/fields.ts';
import { loadLists, type Lists } from '../../setup/lists/lists.ts';
import { advance } from '../../setup/slas/clock.ts';
import { loadPolicies } from '../../setup/slas/policies.ts';
import type { Happening, Write } from '../hooks.ts';
import { indexed } from '../search/terms.ts';
import { alarmEntry, historyOf, viaValues } from './history.ts';
import { reindex } from './indexing.ts';
import { notificationsOfChange } from './notifications.ts';
import { isInternal, outcomeOf, type Change } from './outcome.ts';
import { STAGE, ticketChange } from './procedures.ts';
import { findTicket, hasUnfinished, type Ticket } from './reading.ts';
import { submissionKey } from './text.ts';

/** May be asked again, when someone else changed the ticket first. */
export type Decision = (ticket: Ticket, lists: Lists) => Change | Promise<Change>;

export class NotYourWork extends Forbidden {
  constructor() {
    super(t('Only those who work this ticket’s queue can do that.'));
  }
}

/** The arguments of `ticket_change`; undefined when nothing would change. */
async function planned(
  services: Services,
  by: Actor,
  ticket: Ticket,
  lists: Lists,
  change: Change,
) {
  const { message, announcing = false } = change;
  const now = services.now();
  const after = outcomeOf(by, ticket, lists, change);
  const fields = after.answers.size > 0 ? await loadFields(services, by) : [];
  const changes = historyOf(ticket, after, lists, fields);
  const fromDesk = ticket.canWork && by.id !== ticket.requesterId;
  const answered = message?.kind === 'reply' && fromDesk && by.id !== DESK.id;

  const { clock, alarms } = advance(ticket.clock, {
    now,
    answered,
    announcing,
    filedAt: ticket.createdAt,
    policy: (await loadPolicies(services, by))(
      lists.queueOf(after.categoryId).id,
      after.priorityId,
    ),
    done: !lists.isOpen(after.statusId),
    waiting: lists.item(after.statusId).stopsClock || after.holds > 0,
  });
  const history = [...changes, ...(change.history ?? []), ...alarms.map(alarmEntry)];
  const isNews = message !== undefined || history.length > 0;
  if (!isNews && !announcing && !change.also) return undefined;

  const internal = message !== undefined && isInternal(message);
  const happened: Happening[] = changes.length > 0 ? ['changed'] : [];
  if (message?.kind === 'reply') happened.push(fromDesk ? 'answered' : 'replied');
  return {
    ...after,
    ...clock,
    isNews,
    now,
    actorId: by.id,
    ticketId: ticket.id,
    version: ticket.version,
    happened,
    messageKind: message?.kind,
    internal,
    body: message?.body,
    html: message?.html,
    data: message?.data && JSON.stringify(message.data),
    parentId: message?.parentId,
    ...viaValues(change.via),
    submission: submissionKey(message?.formId, by.id, ticket.id, message?.kind, message?.body),
    terms: message ? indexed({ [internal ? 'n' : 'p']: message.body }) : '',
    isPublic: (message && !internal) || history.some((entry) => !entry.internal),
    // Whoever lifts a hold may not see the ticket, and then the desk records it for them.
    byPerson: by.id !== DESK.id || change.hold === 'lifted',
    changes: history.map((entry, position) => ({ ...entry, position })),
    values: valueRows(after.answers),
    notifications: [
      ...notificationsOfChange(lists, by, ticket, after, change, alarms, now),
      ...(change.notifications ?? []),
    ],
  };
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
      {
        '': t('Ticket {id} has been merged into ticket {other}', {
          id: ticketId,
          other: ticket.mergedIntoId,
        }),
      },
      409,
    );
  }
  const lists = await loadLists(services, by);
  const change = await decide(ticket, lists);
  const args = await planned(services, by, ticket, lists, change);
  if (!args) return false;

  const fileIds = change.message?.fileIds ?? [];
  const reworded = args.subject !== ticket.subject || args.values.length > 0;
  const finishes = args.stage === STAGE.done && hasUnfinished(ticket);
  const write = async (inside: Services) => {
    const { event } = await inside.db.call(ticketChange, args);
    await attachFiles(inside.db, by.id, fileIds, 'event', event.id ?? 0);
    await change.also?.(inside, event.id);
    // After `also`, which may have ended the same thing in its own way.
    for (const hook of finishes ? registered(services, 'onTicketFinished') : [])
      await hook(inside, { by, ticket, via: change.via });
    if (reworded) await reindex(inside, ticketId);
  };
  let commit: Write = (outer) =>
    change.also || finishes || reworded || fileIds.length > 0
      ? atomically(outer, write)
      : write(outer);
  for (const around of change.unsent === 'all' ? [] : registered(services, 'aroundTicketChange')) {
    const inner = commit;
    commit = (outer) => around(outer, { by, ticketId, happened: args.happened }, inner);
  }
  await commit(services);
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
