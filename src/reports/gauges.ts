import { outboxList } from '../platform/outbox/procedures.ts';
import type { Services } from '../platform/services.ts';
import type { Gauges } from '../platform/web/metrics.ts';
import { DESK } from '../platform/web/user.ts';
import { listTickets } from '../tickets/console/listing.ts';
import { STAGE } from '../tickets/core/procedures.ts';

export function deskGauges(services: Services): Gauges {
  return async () => {
    const open = { stage: STAGE.open };
    const filters = {
      open,
      unassigned: { ...open, assigneeId: 0 },
      overdue: { ...open, dueBefore: services.now() },
    };
    const { totals } = await listTickets(services, DESK, {
      filter: open,
      sort: 'newest',
      take: 1,
      counted: Object.values(filters),
    });
    const { counts } = await services.db.call(outboxList, { channel: 'mail', skip: 0, take: 1 });
    return {
      deskhand_tickets: [
        'Open tickets',
        Object.fromEntries(Object.keys(filters).map((state, at) => [state, totals[at] ?? 0])),
      ],
      deskhand_mail: [
        'Mail in the outbox',
        Object.fromEntries(counts.map(({ state, total }) => [state, total])),
      ],
    };
  };
}
