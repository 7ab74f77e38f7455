import type { Lists } from '../lists/lists.ts';
import type { ChangeKind, Fields, HistoryEntry, Ticket } from './procedures.ts';

/** Values are recorded by name, so that the history stays true when something is renamed. */
export function historyOf(before: Ticket, after: Fields, lists: Lists): HistoryEntry[] {
  const history: HistoryEntry[] = [];
  const record = (kind: ChangeKind, oldValue: string | null, newValue: string | null) =>
    history.push({ kind, internal: false, oldValue, newValue });

  const queue = lists.queueOf(after.categoryId);
  if (queue.id !== before.queueId)
    record('queue', lists.queueOf(before.categoryId).name, queue.name);
  if (after.assigneeId !== before.assigneeId) {
    const assignee = lists.workers.find(({ id }) => id === after.assigneeId);
    record('assignee', before.assigneeName, assignee?.name ?? null);
  }
  for (const list of ['category', 'priority', 'status'] as const) {
    const [from, to] = [before[`${list}Id`], after[`${list}Id`]];
    if (from !== to) record(list, lists.nameOf(from), lists.nameOf(to));
  }
  return history;
}
