/**
 * A ticket is idle from a person's last change, or from when the desk last woke it, set its status
 * or changed something that the rule asks about. A rule acts once between two changes by people, so
 * no chain of rules goes on for ever.
 */
import type { Numbered } from '../../platform/db/stored-list.ts';
import { atomically, type Services } from '../../platform/services.ts';
import { after, MINUTE } from '../../platform/util/time.ts';
import { DESK } from '../../platform/web/user.ts';
import { loadLists } from '../../setup/lists/lists.ts';
import { readTicket } from '../../tickets/core/reading.ts';
import { apply } from './acting.ts';
import { changesWatchedBy, holds, inState } from './conditions.ts';
import { ruleListIdle, ruleVisitSet } from './procedures.ts';
import { rules, type Rule } from './rules.ts';

/** Some of the tickets that have been idle for long enough, and that the rule has yet to look at. */
export async function idleTickets(services: Services, rule: Numbered<Rule>, afterId = 0) {
  const lists = await loadLists(services);
  const { tickets } = await services.db.call(ruleListIdle, {
    ruleId: rule.id,
    statusIds: lists.all('status').flatMap(({ id }) => (inState(rule, lists, id) ? id : [])),
    before: after(services.now(), -rule.idleMinutes * MINUTE),
    restarts: ['status', 'woken', ...changesWatchedBy(rule)].filter(Boolean).join(' '),
    afterId,
  });
  return tickets;
}

async function visit(inside: Services, rule: Numbered<Rule>, id: number, version: number) {
  const ticket = await readTicket(inside, DESK, id);
  if (ticket.id !== id || ticket.version !== version || !ticket.activeAt) return;
  const met = await holds(inside, rule, ticket, await loadLists(inside));
  if (met) await apply(inside, rule, id);
  await inside.db.call(ruleVisitSet, {
    ruleId: rule.id,
    ticketId: id,
    activeAt: ticket.activeAt,
    unmetVersion: met ? null : version,
  });
}

export async function runIdleRules(services: Services, stopping: AbortSignal) {
  for (const rule of await rules.load(services)) {
    if (!rule.active || rule.when !== 'idle') continue;
    for (const { id, version } of await idleTickets(services, rule)) {
      if (stopping.aborted) return;
      await atomically(services, (inside) => visit(inside, rule, id, version));
    }
  }
}
