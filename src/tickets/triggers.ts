/** Tells the rules of a change, through the outbox. What the desk itself does tells them nothing, so they can't loop. */
import { z } from 'zod';
import { cachedSetup } from '../db/setup-cache.ts';
import { storedValue } from '../db/stored-value.ts';
import type { Notice } from '../outbox/procedures.ts';
import { ruleRunAdd } from '../rules/procedures.ts';
import { newlyMetBy } from '../rules/watching.ts';
import { atomically, type Services } from '../services.ts';
import { DESK, type Actor } from '../web/user.ts';

export type Trigger = 'filed' | 'changed' | 'replied' | 'answered';

/** What an item of the outbox asks of the rules. */
export interface RuleRun {
  triggers: string[];
  /** The "changed" rules whose conditions the change made true. */
  metRuleIds: number[];
}

/** The triggers that some rule waits for. */
export const watchedTriggers = storedValue('watched-triggers', z.array(z.string()).default([]));
const loadWatched = cachedSetup((db) => watchedTriggers.read(db));

const watchedFor = async (services: Services, by: Actor): Promise<string[]> =>
  by.id === DESK.id ? [] : loadWatched(services, by);

/** For a ticket that is being filed. */
export async function triggering(
  services: Services,
  by: Actor,
  happened: Trigger[],
): Promise<Notice[]> {
  const watched = await watchedFor(services, by);
  const triggers = happened.filter((trigger) => watched.includes(trigger));
  if (triggers.length === 0) return [];
  const data = JSON.stringify({ triggers, metRuleIds: [] } satisfies RuleRun);
  return [{ channel: 'rules', template: '', personId: DESK.id, address: '', data }];
}

type Write = (services: Services) => Promise<void>;

/**
 * Commits a change to a ticket together with the run of the rules that it sets off. Conditions are
 * compared here, because by the time of that run the ticket may have changed again.
 */
export async function writeAndTrigger(
  services: Services,
  by: Actor,
  ticketId: number,
  happened: Trigger[],
  write: Write,
): Promise<void> {
  const watched = await watchedFor(services, by);
  const triggers = happened.filter((trigger) => watched.includes(trigger));
  if (triggers.length === 0 && !watched.includes('changed')) return write(services);

  await atomically(services, async (inside) => {
    const metRuleIds = await newlyMetBy(inside, ticketId, () => write(inside));
    if (triggers.length + metRuleIds.length === 0) return;
    const data = JSON.stringify({ triggers, metRuleIds } satisfies RuleRun);
    await inside.db.call(ruleRunAdd, { ticketId, personId: DESK.id, data, now: inside.now() });
  });
}
