/** Who is told of what. A person gets one mail for one action, and none for their own. */
import type { Alarm } from '../deadlines/clock.ts';
import { isOpen } from '../lists/kinds.ts';
import type { Lists } from '../lists/lists.ts';
import type { Notice } from '../outbox/procedures.ts';
import { DESK, type Actor } from '../web/user.ts';
import { mentionsIn } from './mentions.ts';
import type { Change, Outcome } from './outcome.ts';
import type { Ticket } from './reading.ts';
import type { TicketTemplate } from './wording.ts';

interface Reader {
  id: number;
  email: string;
}

/** The kinds of mail that an action does not send. */
export type Unsent = TicketTemplate[] | 'all' | undefined;

/** The first reason to tell a person wins. */
function notices(
  by: Actor,
  unsent: Unsent,
  reasons: [TicketTemplate, Reader[] | false][],
): Notice[] {
  const data = JSON.stringify({ actor: by.name });
  const told = new Map<number, Notice>();
  for (const [template, readers] of reasons) {
    if (unsent === 'all' || unsent?.includes(template)) continue;
    for (const { id, email } of readers || []) {
      // A receipt is the one mail that answers a person's own action.
      const wanted = email !== '' && (id !== by.id || template === 'filed');
      if (wanted && !told.has(id))
        told.set(id, { channel: 'mail', template, personId: id, address: email, data });
    }
  }
  return [...told.values()];
}

/** A queue without members falls to the managers. */
export function teamOf(lists: Lists, categoryId: number): Reader[] {
  const { id } = lists.queueOf(categoryId);
  const members = lists.membersOf(id);
  return members.length > 0 ? members : lists.workersOf(id);
}

export function noticesOfFiling(
  lists: Lists,
  by: Actor,
  requester: Reader,
  followers: Reader[],
  categoryId: number,
  unsent: Unsent,
): Notice[] {
  return notices(by, unsent, [
    ['filed', [requester]],
    ['copied', followers],
    ['arrived', teamOf(lists, categoryId)],
  ]);
}

export function noticesOfChange(
  lists: Lists,
  by: Actor,
  before: Ticket,
  after: Outcome,
  { message, unsent, alerted = [] }: Change,
  alarms: Alarm[],
): Notice[] {
  const queueId = lists.queueOf(after.categoryId).id;
  const requester = [{ id: before.requesterId, email: before.contactEmail }];
  const assignee = lists.workersOf(queueId).filter(({ id }) => id === after.assigneeId);
  const desk = assignee.length > 0 ? assignee : teamOf(lists, after.categoryId);

  const [from, to] = [lists.stateOf(before.statusId), lists.stateOf(after.statusId)];
  const assigned = after.assigneeId !== null && after.assigneeId !== before.assigneeId;
  const fromRequester = !before.works || by.id === before.requesterId;

  const { followers } = after;
  const newFollowers = followers.filter(({ id }) => !before.followers.some((old) => old.id === id));
  const note = message?.kind === 'note' ? message.body : undefined;
  const colleagues = lists
    .workersOf(queueId)
    .filter(({ id }) => id === after.assigneeId || followers.some((one) => one.id === id));
  const notRequester = ({ id }: Reader) => id !== before.requesterId;

  return notices(by, unsent, [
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
    ['thanked', message?.kind === 'card' && desk],
    ['rated', after.rating !== before.rating && assignee],
    ['alerted', alerted],
    ['taken', assigned && requester],
    ['woken', before.snoozedUntil !== null && !after.snoozedUntil && assignee],
    [
      'arrived',
      (queueId !== before.queueId || (fromRequester && !isOpen(from) && isOpen(to))) && desk,
    ],
  ]);
}
