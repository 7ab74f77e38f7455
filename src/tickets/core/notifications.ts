/** Who is told of what. A person gets one mail for one action, and none for their own. */
import type { Notification } from '../../platform/outbox/procedures.ts';
import { DESK, type Actor } from '../../platform/web/user.ts';
import { isOpen } from '../../setup/lists/kinds.ts';
import type { Lists } from '../../setup/lists/lists.ts';
import type { Worker } from '../../setup/lists/procedures.ts';
import type { Alarm } from '../../setup/slas/clock.ts';
import type { TicketTemplate } from '../mail/wording.ts';
import { mentionsIn } from './mentions.ts';
import type { Change, Outcome } from './outcome.ts';
import type { Ticket } from './reading.ts';

interface Reader {
  id: number;
  email: string;
}

/** The kinds of mail that an action does not send, and the ids of people whom it tells nothing. */
export type Unsent = (TicketTemplate | number)[] | 'all' | undefined;

export interface NotificationData {
  actor: string;
  /** No person chose to send it. */
  automatic?: true;
}

function notification(by: Actor, template: string, { id, email }: Reader): Notification {
  const automatic = by.id === DESK.id || template === 'filed' || undefined;
  const data = JSON.stringify({ actor: by.name, automatic } satisfies NotificationData);
  return { channel: 'mail', template, personId: id, address: email, data };
}

/** The first reason to tell a person wins. */
function notifications(
  by: Actor,
  unsent: Unsent,
  reasons: [string, Reader[] | false][],
): Notification[] {
  if (unsent === 'all') return [];
  const told = new Map<number, Notification>();
  for (const [template, readers] of reasons) {
    if (unsent?.some((one) => one === template)) continue;
    for (const reader of readers || []) {
      // A receipt is the one mail that answers a person's own action.
      const wanted = reader.email !== '' && (reader.id !== by.id || template === 'filed');
      if (wanted && !unsent?.includes(reader.id) && !told.has(reader.id))
        told.set(reader.id, notification(by, template, reader));
    }
  }
  return [...told.values()];
}

export function receiptFor(by: Actor, requester: Reader): Notification[] {
  return notifications(by, undefined, [['filed', [requester]]]);
}

/**
 * Who must hear that a ticket needs work: its assignee, else the queue's members, else the
 * managers. Where all of one of these are away, the next are told as well.
 */
export function attendantsOf(
  lists: Lists,
  { categoryId, assigneeId }: { categoryId: number; assigneeId?: number | null },
  now: Date,
): Reader[] {
  const queueId = lists.queueOf(categoryId).id;
  const workers = lists.workersOf(queueId);
  const assignee = workers.filter(({ id }) => id === assigneeId);
  const isPresent = ({ awayUntil }: Worker) => !awayUntil || awayUntil <= now;
  return [assignee, lists.membersOf(queueId)].find((some) => some.some(isPresent)) ?? workers;
}

export function notificationsOfFiling(
  lists: Lists,
  by: Actor,
  requester: Reader,
  followers: Reader[],
  categoryId: number,
  unsent: Unsent,
  now: Date,
): Notification[] {
  return notifications(by, unsent, [
    ['filed', [requester]],
    ['copied', followers],
    ['arrived', attendantsOf(lists, { categoryId }, now)],
  ]);
}

export function notificationsOfChange(
  lists: Lists,
  by: Actor,
  before: Ticket,
  after: Outcome,
  { message, unsent, tell, alerted = [] }: Change,
  alarms: Alarm[],
  now: Date,
): Notification[] {
  const queueId = lists.queueOf(after.categoryId).id;
  const requester = [{ id: before.requesterId, email: before.contactEmail }];
  const assignee = lists.workersOf(queueId).filter(({ id }) => id === after.assigneeId);
  const desk = [...assignee, ...attendantsOf(lists, after, now)];

  const [from, to] = [lists.stateOf(before.statusId), lists.stateOf(after.statusId)];
  const assigned = after.assigneeId !== null && after.assigneeId !== before.assigneeId;
  const fromRequester = !before.canWork || by.id === before.requesterId;

  const { followers } = after;
  const newFollowers = followers.filter(({ id }) => !before.followers.some((old) => old.id === id));
  const note = message?.kind === 'note' ? message.body : undefined;
  const colleagues = lists
    .workersOf(queueId)
    .filter(({ id }) => id === after.assigneeId || followers.some((one) => one.id === id));
  const notRequester = ({ id }: Reader) => id !== before.requesterId;

  return notifications(by, unsent, [
    [
      'breached',
      alarms.some(({ breach }) => breach) && [
        ...desk,
        ...lists.workers.filter(({ role }) => role === 'manager'),
      ],
    ],
    ['due', alarms.length > 0 && desk],
    [
      'mentioned',
      note !== undefined && mentionsIn(note, lists, queueId).reached.filter(notRequester),
    ],
    ['resolved', isOpen(from) && !isOpen(to) && [...requester, ...assignee, ...followers]],
    ['assigned', assigned && assignee],
    ['copied', newFollowers],
    [
      'replied',
      message?.kind === 'reply' && [
        ...requester,
        ...followers,
        ...(fromRequester ? desk : assignee),
      ],
    ],
    ['noted', note !== undefined && (by.id === DESK.id ? desk : colleagues).filter(notRequester)],
    [tell?.template ?? '', tell !== undefined && (tell.to === 'assignee' ? assignee : desk)],
    ['alerted', alerted],
    ['taken', assigned && requester],
    [
      'woken',
      before.snoozedUntil !== null &&
        !after.snoozedUntil &&
        assignee.length > 0 &&
        (by.id === DESK.id ? desk : assignee),
    ],
    ['arrived', queueId !== before.queueId && desk],
    ['arrived', !isOpen(from) && isOpen(to) && (fromRequester ? desk : assignee)],
  ]);
}
