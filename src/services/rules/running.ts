import type { Job } from '../../platform/jobs/runner.ts';
import { deliveryJob } from '../../platform/outbox/delivery.ts';
import type { OutboxItem } from '../../platform/outbox/procedures.ts';
import { atomically, type Services } from '../../platform/services.ts';
import { MINUTE } from '../../platform/util/time.ts';
import { DESK } from '../../platform/web/user.ts';
import { readTicket } from '../../tickets/core/reading.ts';
import { apply } from './acting.ts';
import { changesWatchedBy } from './conditions.ts';
import { runIdleRules } from './idle.ts';
import { rules } from './rules.ts';
import type { RuleRun } from './triggers.ts';
import { awaitsConditions, newlyMetBy } from './watching.ts';

const RECENT_HISTORY = { skip: 0, take: 1000 };

/** An item from before an upgrade lists only its triggers, so the history says what it changed. */
async function runOf(services: Services, item: OutboxItem): Promise<RuleRun> {
  const data = JSON.parse(item.data) as RuleRun | string[];
  if (!Array.isArray(data)) return data;
  if (!data.includes('changed')) return { triggers: data, metRuleIds: [] };

  const { events } = await readTicket(services, DESK, item.ticketId ?? 0, RECENT_HISTORY);
  const changed = events
    .filter(({ createdAt }) => createdAt.getTime() === item.createdAt.getTime())
    .map(({ kind }) => kind);
  const met = (await rules.load(services)).filter((rule) =>
    changesWatchedBy(rule).some((kind) => kind === undefined || changed.includes(kind)),
  );
  return { triggers: data, metRuleIds: met.map(({ id }) => id) };
}

async function runRules(inside: Services, item: OutboxItem) {
  const { triggers, metRuleIds } = await runOf(inside, item);
  const ticketId = item.ticketId ?? 0;
  for (const rule of await rules.load(inside)) {
    const due = awaitsConditions(rule)
      ? metRuleIds.includes(rule.id)
      : rule.active && triggers.includes(rule.when);
    if (!due) continue;
    const act = () => apply(inside, rule, ticketId);
    // The rules further down see this one's work as part of the same change.
    if (triggers.includes('changed')) metRuleIds.push(...(await newlyMetBy(inside, ticketId, act)));
    else await act();
  }
}

export function ruleJobs(services: Services): Job[] {
  const triggered = deliveryJob(services, 'rules', {
    isFinal: (_error, { attempts }) => attempts >= 10,
    deliver: (item, settle) =>
      atomically(services, async (inside) => {
        await settle(inside);
        await runRules(inside, item);
        return 'sent' as const;
      }),
  });
  return [
    triggered,
    { name: 'run-idle-rules', every: MINUTE, run: (stopping) => runIdleRules(services, stopping) },
  ];
}
