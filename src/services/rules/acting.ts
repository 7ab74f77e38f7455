import type { Numbered } from '../../platform/db/stored-list.ts';
import type { Services } from '../../platform/services.ts';
import { DESK } from '../../platform/web/user.ts';
import { changeTicket } from '../../tickets/core/changes.ts';
import { combined, type Change } from '../../tickets/core/outcome.ts';
import { actionsOf } from './actions.ts';
import { holds } from './conditions.ts';
import { ruleKinds } from './kinds.ts';
import type { Rule } from './rules.ts';

/** Does all of a rule's actions as one change, if its conditions hold. */
export function apply(services: Services, rule: Numbered<Rule>, ticketId: number) {
  return changeTicket(services, DESK, ticketId, async (ticket, lists) => {
    if (!(await holds(services, rule, ticket, lists))) return {};
    let change: Change = { via: ruleKinds('by-rule', { rule: rule.name }) };
    for (const { action, value } of actionsOf(services, rule)) {
      change = combined(
        change,
        await action.effect(value, { services, lists, rule, ticket, change }),
      );
    }
    return change;
  });
}
