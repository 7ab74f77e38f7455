import type { Services } from '../../platform/services.ts';
import type { Actor } from '../../platform/web/user.ts';
import { loadLists } from '../../setup/lists/lists.ts';
import { listTickets } from '../../tickets/console/listing.ts';
import { readTicket } from '../../tickets/core/reading.ts';
import { holds } from './conditions.ts';
import { idleTickets } from './idle.ts';
import type { Rule } from './rules.ts';
import { sentenceOf } from './sentence.ts';

const PREVIEWED = 100;

/** Which of the latest tickets a rule would act on. */
export async function previewOf(services: Services, by: Actor, rule: Rule) {
  const lists = await loadLists(services);
  const { tickets } = await listTickets(services, by, {
    filter: {},
    sort: 'newest',
    take: PREVIEWED,
  });
  const afterId = (tickets.at(-1)?.id ?? 1) - 1;
  const idle = rule.when === 'idle' && (await idleTickets(services, { ...rule, id: 0 }, afterId));
  const matches = [];
  for (const { id } of tickets) {
    if (idle && !idle.some((one) => one.id === id)) continue;
    const ticket = await readTicket(services, by, id);
    if (await holds(services, rule, ticket, lists)) matches.push(ticket);
  }
  return { matches, previewed: PREVIEWED, sentence: await sentenceOf(rule, { services, lists }) };
}

export type Preview = Awaited<ReturnType<typeof previewOf>>;
