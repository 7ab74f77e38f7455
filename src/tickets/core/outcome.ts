/** What a ticket becomes through a change, with all that follows from it. */
import { InvalidInput } from '../../platform/errors.ts';
import { t } from '../../platform/messages/message.ts';
import { type Recorded } from '../../platform/messages/records.ts';
import type { Notification } from '../../platform/outbox/procedures.ts';
import type { Services } from '../../platform/services.ts';
import type { JsonObject } from '../../platform/util/json.ts';
import type { Actor } from '../../platform/web/user.ts';
import type { Answers } from '../../setup/fields/fields.ts';
import { isOpen } from '../../setup/lists/kinds.ts';
import type { Lists } from '../../setup/lists/lists.ts';
import type { Unsent } from './notifications.ts';
import {
  STAGE,
  type Fields,
  type Follower,
  type HistoryEntry,
  type MessageKind,
} from './procedures.ts';
import type { Ticket } from './reading.ts';

export interface Message {
  kind: Exclude<MessageKind, 'filed'>;
  body: string;
  /** Cleaned, and with no pictures but those among `fileIds`. */
  html?: string | null;
  /** Drafts of the actor's. */
  fileIds?: number[];
  formId?: string;
  /** For a capability's own kind. A note is always internal. */
  internal?: boolean;
  data?: JsonObject;
  parentId?: number;
}

export const isInternal = ({ kind, internal = false }: Message) => kind === 'note' || internal;

export interface Change extends Partial<Fields> {
  message?: Message;
  subject?: string;
  /** All of them, as they are to be. */
  tags?: string[];
  followers?: Follower[];
  /** Only those that change. */
  answers?: Answers;
  snoozedUntil?: Date | null;
  /** Entries for the history that follow from no field. */
  history?: HistoryEntry[];
  /** The ticket waits for one thing more, or one less. Finishing it lifts every hold. */
  hold?: 'placed' | 'lifted';
  /** One of a capability's `ticketMail`, for the assignee or for whoever attends to the ticket. */
  tell?: { template: string; to: 'assignee' | 'attendants' };
  /** Deadlines that have come are announced. */
  announcing?: boolean;
  /** People who are told because a rule says so. */
  alerted?: Follower[];
  /** More for the outbox. */
  notifications?: Notification[];
  via?: Recorded;
  unsent?: Unsent;
  /** Commits with the change, or not at all. */
  also?: (inside: Services, eventId: number | null) => Promise<unknown>;
}

/** Both as one change. What they add comes together; where both set something, the later wins. */
export function combined(earlier: Change, later: Change): Change {
  const given = Object.entries(later).filter(([, value]) => value !== undefined);
  const both: Change = { ...earlier, ...Object.fromEntries(given) };
  if (earlier.history && later.history) both.history = [...earlier.history, ...later.history];
  if (earlier.alerted && later.alerted) both.alerted = [...earlier.alerted, ...later.alerted];
  if (earlier.notifications && later.notifications)
    both.notifications = [...earlier.notifications, ...later.notifications];
  if (earlier.also && later.also) {
    both.also = async (inside, eventId) => {
      await earlier.also?.(inside, eventId);
      await later.also?.(inside, eventId);
    };
  }
  return both;
}

export type Outcome = ReturnType<typeof outcomeOf>;

export const MAX_TAGS = 20;
export const MAX_FOLLOWERS = 100;

/** Without repeats, and without the requester, who is told anyway. */
export function assertFollowers(followers: Follower[], requesterId: number): Follower[] {
  const distinct = [...new Map(followers.map((one) => [one.id, one])).values()].filter(
    ({ id }) => id !== requesterId,
  );
  if (distinct.length > MAX_FOLLOWERS)
    throw new InvalidInput({
      copy: t('At most {max} people can follow a ticket', { max: MAX_FOLLOWERS }),
    });
  return distinct;
}

export const NOT_OFFERED = {
  category: t('Choose a category from the list'),
  location: t('Choose a location from the list'),
  priority: t('Choose a priority from the list'),
  status: t('Choose a status from the list'),
};

function fieldsAfter(by: Actor, ticket: Ticket, lists: Lists, change: Change): Fields {
  for (const list of ['category', 'priority', 'status'] as const) {
    const field = `${list}Id` as const;
    const id = change[field];
    if (id !== undefined && !lists.isOffered(list, id, ticket[field])) {
      throw new InvalidInput({ [field]: NOT_OFFERED[list] });
    }
  }
  const taken = change.assigneeId === by.id && ticket.assigneeId !== by.id;
  const starts = taken && lists.stateOf(ticket.statusId) === 'new';
  const {
    categoryId = ticket.categoryId,
    priorityId = ticket.priorityId,
    statusId = starts ? lists.statusFor('open') : ticket.statusId,
  } = change;
  const queue = lists.queueOf(categoryId);
  const canWork = (id: number | null) =>
    lists.workersOf(queue.id).some((worker) => worker.id === id);
  if (change.assigneeId && !canWork(change.assigneeId)) {
    throw new InvalidInput({
      assigneeId: t('Choose someone who works the queue “{name}”', { name: queue.name }),
    });
  }
  const leftBehind = queue.id !== ticket.queueId && !canWork(ticket.assigneeId);
  const { assigneeId = leftBehind ? null : ticket.assigneeId } = change;
  return { categoryId, assigneeId, priorityId, statusId };
}

export function outcomeOf(by: Actor, ticket: Ticket, lists: Lists, change: Change) {
  const fields = fieldsAfter(by, ticket, lists, change);
  const tags = [...new Set(change.tags ?? ticket.tags)];
  if (tags.length > MAX_TAGS && change.tags)
    throw new InvalidInput({ tags: t('A ticket has at most {max} tags', { max: MAX_TAGS }) });

  const open = isOpen(lists.stateOf(fields.statusId));
  const { snoozedUntil: asked = ticket.snoozedUntil } = change;
  const snoozedUntil = open ? asked : null;
  return {
    ...fields,
    tags,
    snoozedUntil,
    holds: open ? ticket.holds + (change.hold ? { placed: 1, lifted: -1 }[change.hold] : 0) : 0,
    stage: !open ? STAGE.done : snoozedUntil ? STAGE.snoozed : STAGE.open,
    subject: change.subject || ticket.subject,
    followers: assertFollowers(change.followers ?? ticket.followers, ticket.requesterId),
    answers: new Map(
      [...(change.answers ?? [])].filter(([id, value]) => value !== (ticket.answers.get(id) ?? '')),
    ),
  };
}
