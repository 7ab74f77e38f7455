import { registered } from '../platform/capability.ts';
import { outboxList } from '../platform/outbox/procedures.ts';
import type { Services } from '../platform/services.ts';
import { dayOf } from '../platform/util/time.ts';
import { withQuery } from '../platform/web/navigation.ts';
import type { SignedIn } from '../platform/web/user.ts';
import { loadLists } from '../setup/lists/lists.ts';
import { listTickets } from '../tickets/console/listing.ts';
import { filterOf, parseQuery } from '../tickets/console/query.ts';
import { later } from './period.ts';

/** What needs a manager today. Each count leads to the list that it counts. */
export async function needsToday(services: Services, user: SignedIn) {
  const { config, db, now } = services;
  const [top] = (await loadLists(services, user)).offered('priority');
  const lists = Object.entries({
    Overdue: { flag: 'overdue', sort: 'due' },
    'Due by tonight': { flag: 'due-today', sort: 'due' },
    Unassigned: { view: 'unassigned', sort: 'oldest' },
    [`${top?.name ?? ''} and open`]: { priorityId: String(top?.id) },
    'Rated poorly this week': {
      view: 'all',
      flag: 'unhappy',
      resolvedFrom: later(dayOf(now(), config.TIME_ZONE), -6),
    },
  }).map(([label, query]) => ({ label, query: { ...query, queueId: 'all' } }));
  const counted = lists.map(({ query }) => filterOf(parseQuery(query), user, services));
  const { totals } = await listTickets(services, user, {
    filter: { stage: 1 },
    sort: 'newest',
    take: 1,
    counted,
  });

  const one = { skip: 0, take: 1 };
  const failed = async (channel: 'mail' | 'webhook') =>
    (await db.call(outboxList, { channel, state: 'failed', ...one })).counts.find(
      ({ state }) => state === 'failed',
    )?.total ?? 0;
  const troubles = [
    { label: 'Mail that failed', path: '/admin/outbox?state=failed', count: await failed('mail') },
    {
      label: 'Webhooks that failed',
      path: '/admin/outbox?channel=webhook&state=failed',
      count: await failed('webhook'),
    },
  ];
  for (const find of registered(services, 'trouble')) troubles.push(await find(services));
  return [
    ...lists.map(({ label, query }, at) => ({
      label,
      path: withQuery('/console', query),
      count: totals[at] ?? 0,
    })),
    ...troubles.filter(({ count }) => count > 0),
  ];
}
