/** A "changed" rule with conditions runs when they become true, which takes a look on each side. */
import type { Services } from '../../platform/services.ts';
import { DESK } from '../../platform/web/user.ts';
import { loadLists } from '../../setup/lists/lists.ts';
import { readTicket } from '../../tickets/core/reading.ts';
import { hasConditions, holding } from './conditions.ts';
import { rules, type Rule } from './rules.ts';

export const awaitsConditions = (rule: Rule) =>
  rule.active && rule.when === 'changed' && hasConditions(rule);

/** The ids of the rules that await their conditions, and whose conditions hold just now. */
async function metRuleIds(services: Services, ticketId: number): Promise<number[]> {
  const awaiting = (await rules.load(services)).filter(awaitsConditions);
  if (awaiting.length === 0) return [];
  const ticket = await readTicket(services, DESK, ticketId);
  const met = await holding(services, awaiting, ticket, await loadLists(services));
  return met.map(({ id }) => id);
}

/** Does `work` on a ticket, and returns the ids of the rules whose conditions it made true. */
export async function newlyMetBy(
  inside: Services,
  ticketId: number,
  work: () => Promise<unknown>,
): Promise<number[]> {
  const before = await metRuleIds(inside, ticketId);
  await work();
  return (await metRuleIds(inside, ticketId)).filter((id) => !before.includes(id));
}
