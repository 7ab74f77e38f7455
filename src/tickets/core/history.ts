import { shortened } from '../../platform/util/text.ts';
import type { Field } from '../../setup/fields/procedures.ts';
import type { Lists } from '../../setup/lists/lists.ts';
import type { Alarm } from '../../setup/slas/clock.ts';
import type { Outcome } from './outcome.ts';
import type { ChangeKind, HistoryEntry } from './procedures.ts';
import type { Ticket } from './reading.ts';

/** A line of history in its own words, which follow the actor's name, or else `name`. */
export function remark(
  words: string,
  {
    internal = true,
    ticketId,
    name,
  }: { internal?: boolean; ticketId?: number; name?: string } = {},
): HistoryEntry {
  return {
    kind: 'remark',
    internal,
    oldValue: name,
    newValue: shortened(words, 400),
    amount: ticketId,
  };
}

export function alarmEntry({ target, breach }: Alarm): HistoryEntry {
  const what = target === 'reply' ? 'first reply' : 'resolution';
  return remark(breach ? `found the ${what} overdue` : `warned that the ${what} is due soon`);
}

export function timeSpent(minutes: number | undefined): HistoryEntry[] {
  return minutes ? [{ kind: 'time', internal: true, amount: minutes }] : [];
}

/** Values are recorded by name, so that the history stays true when something is renamed. */
export function historyOf(
  before: Ticket,
  after: Outcome,
  lists: Lists,
  fields: Field[],
): HistoryEntry[] {
  const history: HistoryEntry[] = [];
  const recorder =
    (internal: boolean) =>
    (kind: ChangeKind, oldValue: string | null, newValue: string | null, amount?: number) =>
      history.push({ kind, internal, oldValue, newValue, amount });
  const [record, recordInternally] = [recorder(false), recorder(true)];

  const queue = lists.queueOf(after.categoryId);
  if (queue.id !== before.queueId)
    record('queue', lists.queueOf(before.categoryId).name, queue.name);
  if (after.assigneeId !== before.assigneeId) {
    const assignee = lists.workers.find(({ id }) => id === after.assigneeId);
    record('assignee', before.assigneeName, assignee?.name ?? null, assignee?.id);
  }
  for (const list of ['category', 'priority', 'status'] as const) {
    const [from, to] = [before[`${list}Id`], after[`${list}Id`]];
    if (from !== to) record(list, lists.nameOf(from), lists.nameOf(to), to);
  }
  if (after.subject !== before.subject) record('subject', before.subject, after.subject);

  for (const { id, name } of before.followers) {
    if (!after.followers.some((one) => one.id === id)) record('follower', name, null, id);
  }
  for (const { id, name } of after.followers) {
    if (!before.followers.some((one) => one.id === id)) record('follower', null, name, id);
  }
  for (const tag of before.tags) if (!after.tags.includes(tag)) recordInternally('tag', tag, null);
  for (const tag of after.tags) if (!before.tags.includes(tag)) recordInternally('tag', null, tag);
  // A long answer is not repeated here, where a piece of a struck word could survive.
  for (const [id, value] of after.answers) {
    recordInternally(
      'field',
      fields.find((field) => field.id === id)?.name ?? '',
      value.length > 200 ? '…' : value,
    );
  }
  if (after.snoozedUntil?.getTime() !== before.snoozedUntil?.getTime()) {
    recordInternally(
      after.snoozedUntil ? 'snoozed' : 'woken',
      null,
      after.snoozedUntil?.toISOString() ?? null,
    );
  }
  return history;
}
