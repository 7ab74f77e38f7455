import type { Job } from '../../platform/jobs/runner.ts';
import type { Services } from '../../platform/services.ts';
import { MINUTE, SECOND } from '../../platform/util/time.ts';
import { DESK } from '../../platform/web/user.ts';
import { changeTicket } from './changes.ts';
import { ticketListAlarmed, ticketListUntended } from './procedures.ts';

/** Wakes snoozed tickets, and unassigns those whose assignee has left, so that none is forgotten. */
export function ticketJobs(services: Services): Job[] {
  const { db, now } = services;

  async function run() {
    const { due, stranded } = await db.call(ticketListUntended, { now: now() });
    for (const { id } of due) {
      await changeTicket(services, DESK, id, ({ snoozedUntil }) =>
        snoozedUntil && snoozedUntil <= now() ? { snoozedUntil: null } : {},
      );
    }
    for (const { id } of stranded) {
      await changeTicket(services, DESK, id, ({ assigneeId, queueId }, lists) =>
        lists.workersOf(queueId).some((worker) => worker.id === assigneeId)
          ? {}
          : { assigneeId: null },
      );
    }
  }

  async function announceDeadlines(stopping: AbortSignal) {
    for (;;) {
      const { tickets } = await db.call(ticketListAlarmed, { now: now() });
      for (const { id } of tickets)
        await changeTicket(services, DESK, id, () => ({ announcing: true }));
      if (tickets.length === 0 || stopping.aborted) return;
    }
  }
  return [
    { name: 'tend-tickets', every: MINUTE, run },
    { name: 'announce-deadlines', every: 15 * SECOND, run: announceDeadlines },
  ];
}
