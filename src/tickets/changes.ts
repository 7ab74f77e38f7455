/** The one way in which a ticket changes: decide on what was read, and write if it still holds. */
import { setTimeout as sleep } from 'node:timers/promises';
import { isRefusal } from '../db/database.ts';
import { Forbidden, found, InvalidInput, NotFound } from '../errors.ts';
import { isOpen } from '../lists/kinds.ts';
import { loadLists, type Lists } from '../lists/lists.ts';
import type { Services } from '../services.ts';
import type { SignedIn } from '../web/user.ts';
import { historyOf } from './history.ts';
import { noticesOfChange } from './notices.ts';
import { ticketChange, ticketGet, type Fields, type Ticket } from './procedures.ts';
import { submissionKey } from './text.ts';

export interface Message {
  kind: 'reply' | 'note';
  body: string;
  formId?: string;
}

export interface Change extends Partial<Fields> {
  message?: Message;
  /** Nobody is told. */
  quiet?: boolean;
}

/** May be asked again, when someone else changed the ticket first. */
export type Decision = (ticket: Ticket, lists: Lists) => Change;

const ATTEMPTS = 25;

export async function readTicket(
  { db }: Services,
  by: SignedIn,
  ticketId: number,
): Promise<Ticket> {
  return found((await db.call(ticketGet, { actorId: by.id, ticketId, skip: 0, take: 0 })).ticket);
}

function assertOffered(ticket: Ticket, lists: Lists, change: Change): void {
  for (const list of ['category', 'priority', 'status'] as const) {
    const field = `${list}Id` as const;
    const id = change[field];
    if (id !== undefined && !lists.isOffered(list, id, ticket[field])) {
      throw new InvalidInput({ [field]: `Choose a ${list} from the list` });
    }
  }
}

/** The ticket's fields after a change, with what follows from it. */
function fieldsAfter(ticket: Ticket, lists: Lists, change: Change): Fields {
  const categoryId = change.categoryId ?? ticket.categoryId;
  const queue = lists.queueOf(categoryId);
  const canWork = (id: number | null) =>
    lists.workersOf(queue.id).some((worker) => worker.id === id);
  if (change.assigneeId && !canWork(change.assigneeId)) {
    throw new InvalidInput({ assigneeId: `Choose someone who works the queue “${queue.name}”` });
  }
  const leftBehind = queue.id !== ticket.queueId && !canWork(ticket.assigneeId);
  const { assigneeId = leftBehind ? null : ticket.assigneeId } = change;
  return {
    categoryId,
    assigneeId,
    priorityId: change.priorityId ?? ticket.priorityId,
    statusId: change.statusId ?? ticket.statusId,
  };
}

async function attempt(services: Services, by: SignedIn, ticketId: number, decide: Decision) {
  const ticket = await readTicket(services, by, ticketId);
  const lists = await loadLists(services);
  const change = decide(ticket, lists);
  assertOffered(ticket, lists, change);

  const { message } = change;
  const after = fieldsAfter(ticket, lists, change);
  const history = historyOf(ticket, after, lists);
  if (!message && history.length === 0) return;

  await services.db.call(ticketChange, {
    actorId: by.id,
    ticketId,
    version: ticket.version,
    ...after,
    isOpen: isOpen(lists.stateOf(after.statusId)),
    messageKind: message?.kind,
    body: message?.body,
    submission: submissionKey(message?.formId, by.id, ticketId, message),
    isPublic: message?.kind === 'reply' || history.some(({ internal }) => !internal),
    changes: history.map((entry, position) => ({ ...entry, position })),
    notices: change.quiet ? [] : noticesOfChange(lists, by, ticket, after, message?.kind),
    now: services.now(),
  });
}

export async function changeTicket(
  services: Services,
  by: SignedIn,
  ticketId: number,
  decide: Decision,
): Promise<void> {
  for (let count = 1; ; count++) {
    try {
      return await attempt(services, by, ticketId, decide);
    } catch (error) {
      if (isRefusal(error, 'repeated')) return;
      if (isRefusal(error, 'not-found')) throw new NotFound();
      if (isRefusal(error, 'not-allowed')) throw new NotYourWork();
      if (!isRefusal(error, 'stale') || count === ATTEMPTS) throw error;
      await sleep(Math.random() * 10 * count);
    }
  }
}

export class NotYourWork extends Forbidden {
  constructor() {
    super('Only those who work this ticket’s queue can do that.');
  }
}
