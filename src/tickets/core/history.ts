/** What goes into a ticket's history. `history-lines.ts` reads it out. */
import { defineKinds, storedValues, type Recorded } from '../../platform/messages/records.ts';
import type { Field } from '../../setup/fields/procedures.ts';
import type { Lists } from '../../setup/lists/lists.ts';
import type { Alarm } from '../../setup/slas/clock.ts';
import { propertiesWith } from '../properties/properties.ts';
import type { Outcome } from './outcome.ts';
import type { HistoryEntry } from './procedures.ts';
import type { Ticket } from './reading.ts';

export const ticketKinds = defineKinds({
  mail: 'by mail',
  erased: '{actor} (removed)',
  'reply-due': '{actor} warned that the first reply is due soon',
  'reply-overdue': '{actor} found the first reply overdue',
  'resolve-due': '{actor} warned that the resolution is due soon',
  'resolve-overdue': '{actor} found the resolution overdue',
  'followed-up': '{actor} followed this up in ticket {ticket}',
  'follows-up': '{actor} filed this to follow up ticket {ticket}',
  'follow-up-full': '{actor} could not copy in {name}: the ticket has {max}',
  'follow-up-changed': 'Changed when an answer to a closed ticket starts a new one',
  'follow-up-days': 'Days',
  'follow-up-never': 'never',
});

/** A line of history that follows from no property. Its `{ticket}` links to `aboutTicketId`. */
export function remark(
  what: Recorded,
  { internal = true, aboutTicketId }: { internal?: boolean; aboutTicketId?: number } = {},
): HistoryEntry {
  return { kind: what.kind, internal, data: JSON.stringify(storedValues(what)), aboutTicketId };
}

/** How an event came about, when not on the ticket's page, as procedures take it. */
export function viaValues(via: Recorded | undefined) {
  return { via: via?.kind, viaData: via && JSON.stringify(storedValues(via)) };
}

export function alarmEntry({ target, breach }: Alarm): HistoryEntry {
  return remark(ticketKinds(`${target}-${breach ? 'overdue' : 'due'}`));
}

export function timeSpent(minutes: number | undefined): HistoryEntry[] {
  return minutes ? [{ kind: 'time', internal: true, minutes }] : [];
}

const RECORDED = propertiesWith('history', 'queue', 'assignee', 'category', 'priority', 'status');

export function historyOf(
  before: Ticket,
  after: Outcome,
  lists: Lists,
  fields: Field[],
): HistoryEntry[] {
  return RECORDED.flatMap(({ name: kind, history }) =>
    history
      .differences(before, after, lists, fields)
      .map((values) => ({ kind, internal: history.internal ?? false, ...values })),
  );
}
