import { defineKinds, storedValues, type Recorded } from '../../platform/messages/records.ts';
import type { Field } from '../../setup/fields/procedures.ts';
import type { Lists } from '../../setup/lists/lists.ts';
import type { Alarm } from '../../setup/slas/clock.ts';
import type { Outcome } from './outcome.ts';
import type { ChangeKind, HistoryEntry } from './procedures.ts';
import type { Ticket } from './reading.ts';

export const ticketKinds = defineKinds({
  mail: 'by mail',
  erased: '{actor} (removed)',
  'erased-text': '(removed)',
  'reply-due': '{actor} warned that the first reply is due soon',
  'reply-overdue': '{actor} found the first reply overdue',
  'resolve-due': '{actor} warned that the resolution is due soon',
  'resolve-overdue': '{actor} found the resolution overdue',
});

/** A line of history that follows from no field. Its `{ticket}` links to `aboutTicketId`. */
export function remark(
  what: Recorded,
  { internal = true, aboutTicketId }: { internal?: boolean; aboutTicketId?: number } = {},
): HistoryEntry {
  if (typeof what === 'string') return { kind: 'remark', internal, data: '{}', newValue: (what as string).slice(0, 400), oldValue: (arguments[1] as { name?: string } | undefined)?.name, aboutTicketId: (arguments[1] as { ticketId?: number } | undefined)?.ticketId }; // TEMP
  return { kind: what.kind, internal, data: JSON.stringify(storedValues(what)), aboutTicketId };
}

/** How an event came about, when not on the ticket's page, as procedures take it. */
export function viaValues(via: Recorded | undefined) {
  if (typeof via === 'string') return { via: via as string, viaData: undefined }; // TEMP
  return { via: via?.kind, viaData: via && JSON.stringify(storedValues(via)) };
}

export function alarmEntry({ target, breach }: Alarm): HistoryEntry {
  return remark(ticketKinds(`${target}-${breach ? 'overdue' : 'due'}`));
}

export function timeSpent(minutes: number | undefined): HistoryEntry[] {
  return minutes ? [{ kind: 'time', internal: true, minutes }] : [];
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
    (
      kind: ChangeKind,
      oldValue: string | null,
      newValue: string | null,
      about?: Partial<HistoryEntry>,
    ) =>
      history.push({ kind, internal, oldValue, newValue, ...about });
  const [record, recordInternally] = [recorder(false), recorder(true)];

  const queue = lists.queueOf(after.categoryId);
  if (queue.id !== before.queueId)
    record('queue', lists.queueOf(before.categoryId).name, queue.name);
  if (after.assigneeId !== before.assigneeId) {
    const assignee = lists.workers.find(({ id }) => id === after.assigneeId);
    record('assignee', before.assigneeName, assignee?.name ?? null, {
      aboutPersonId: assignee?.id,
    });
  }
  for (const list of ['category', 'priority', 'status'] as const) {
    const [from, to] = [before[`${list}Id`], after[`${list}Id`]];
    if (from !== to) record(list, lists.nameOf(from), lists.nameOf(to), { aboutItemId: to });
  }
  if (after.subject !== before.subject) record('subject', before.subject, after.subject);

  for (const { id, name } of before.followers) {
    if (!after.followers.some((one) => one.id === id))
      record('follower', name, null, { aboutPersonId: id });
  }
  for (const { id, name } of after.followers) {
    if (!before.followers.some((one) => one.id === id))
      record('follower', null, name, { aboutPersonId: id });
  }
  for (const tag of before.tags) if (!after.tags.includes(tag)) recordInternally('tag', tag, null);
  for (const tag of after.tags) if (!before.tags.includes(tag)) recordInternally('tag', null, tag);
  // A long answer is not repeated here, where a piece of a struck word could survive.
  for (const [id, value] of after.answers) {
    recordInternally('field', null, value.length > 200 ? '…' : value, {
      data: JSON.stringify({ field: fields.find((field) => field.id === id)?.name ?? '' }),
    });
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
