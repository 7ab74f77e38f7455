import { registered } from '../platform/capability.ts';
import { t, type Message } from '../platform/messages/message.ts';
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
  const weekAgo = later(dayOf(now(), config.TIME_ZONE), -6);
  const list = (label: Message, query: Record<string, string>) => ({
    label,
    query: { ...query, queueId: 'all' },
  });
  const lists = [
    list(t('Overdue'), { flag: 'overdue', sort: 'due' }),
    list(t('Due by tonight'), { flag: 'due-today', sort: 'due' }),
    list(t('Unassigned'), { view: 'unassigned', sort: 'oldest' }),
    list(t('{priority} and open', { priority: top?.name ?? '' }), { priorityId: String(top?.id) }),
    list(t('Rated poorly this week'), { view: 'all', flag: 'unhappy', resolvedFrom: weekAgo }),
  ];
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
    {
      label: t('Mail that failed'),
      path: '/admin/outbox?state=failed',
      count: await failed('mail'),
    },
    {
      label: t('Webhooks that failed'),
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
