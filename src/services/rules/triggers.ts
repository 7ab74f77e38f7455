/** Tells the rules of a change, through the outbox. What the desk itself does tells them nothing, so they can't loop. */
import { z } from 'zod';
import { type Caller } from '../../platform/db/database.ts';
import { cachedSetup } from '../../platform/db/setup-cache.ts';
import { storedValue } from '../../platform/db/stored-value.ts';
import type { Notification } from '../../platform/outbox/procedures.ts';
import { atomically, type Services } from '../../platform/services.ts';
import { DESK, type Actor } from '../../platform/web/user.ts';
import type { Write, Writing } from '../../tickets/hooks.ts';
import { ruleRunAdd } from './procedures.ts';
import { rules } from './rules.ts';
import { newlyMetBy } from './watching.ts';

/** What an item of the outbox asks of the rules. */
export interface RuleRun {
  triggers: string[];
  /** The "changed" rules whose conditions the change made true. */
  metRuleIds: number[];
}

/** The triggers that some rule waits for. */
const watchedTriggers = storedValue('watched-triggers', z.array(z.string()).default([]));
const loadWatched = cachedSetup((db) => watchedTriggers.read(db));

export async function noteWatchedTriggers(tx: Caller): Promise<void> {
  const triggers = (await rules.read(tx)).flatMap(({ active, when }) => (active ? [when] : []));
  await watchedTriggers.write(tx, triggers);
}

const watchedFor = async (services: Services, by: Actor): Promise<string[]> =>
  by.id === DESK.id ? [] : loadWatched(services, by);

export async function triggerOnFiling(services: Services, by: Actor): Promise<Notification[]> {
  if (!(await watchedFor(services, by)).includes('filed')) return [];
  const data = JSON.stringify({ triggers: ['filed'], metRuleIds: [] } satisfies RuleRun);
  return [{ channel: 'rules', template: '', personId: DESK.id, address: '', data }];
}

/**
 * Commits a change to a ticket together with the run of the rules that it sets off. Conditions are
 * compared here, because by the time of that run the ticket may have changed again.
 */
export async function writeAndTrigger(
  services: Services,
  { by, ticketId, happened }: Writing,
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
