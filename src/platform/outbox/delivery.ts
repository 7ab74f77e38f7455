/** Works off the outbox. Each channel says how an item is done; claims and retries are the same for all. */
import { configuredSecrets } from '../config.ts';
import { Explained, oneLine, wordsOf } from '../errors.ts';
import type { Job } from '../jobs/runner.ts';
import { packed } from '../messages/records.ts';
import type { Services } from '../services.ts';
import { randomToken } from '../util/secrets.ts';
import { shortened } from '../util/text.ts';
import { after, DAY, HOUR, MINUTE, SECOND } from '../util/time.ts';
import { masked } from '../web/masking.ts';
import * as sql from './procedures.ts';
import type { Channel, ClaimedItem } from './procedures.ts';

/** After this, an item whose node died while doing it is done again. */
const LEASE = 5 * MINUTE;
const KEPT_FOR = 30 * DAY;
const MAX_PROBLEM = 1000;

const backOff = (attempts: number) => Math.min(5 * SECOND * 2 ** (attempts - 1), 15 * MINUTE);

/** Thrown for an item that is not to be sent after all. The outbox shows the message. */
export class Withheld extends Explained {}

/** Thrown for an item that is not ready. Nothing has failed, so the others go on. */
export class Postponed extends Explained {}

/** For the outbox's pages. Masking or cutting would break a packed message, so then `line` is kept. */
function storedProblem(error: unknown, line: string): string {
  const whole = packed(wordsOf(error));
  return line === oneLine(error) && whole.length <= MAX_PROBLEM ? whole : line;
}

export interface Courier {
  /** `settle` marks the item as done inside a transaction, for work that must not be done twice. */
  deliver(
    item: ClaimedItem,
    settle: (inside: Services) => Promise<void>,
  ): Promise<'sent' | 'withdrawn'>;
  /** Whether trying again would be no use. */
  isFinal(error: unknown, item: ClaimedItem): boolean;
}

export function deliveryJob(services: Services, channel: Channel, courier: Courier): Job {
  const { config, db, log, now } = services;

  async function attempt(item: ClaimedItem, claim: string) {
    async function settle(inside: Services) {
      const { outcome } = await inside.db.call(sql.outboxSettle, {
        id: item.id,
        claim,
        state: 'sent',
        dueAt: now(),
      });
      if (!outcome.settled) throw new Error('Another node has taken this over');
    }
    try {
      return { state: await courier.deliver(item, settle), dueAt: now() };
    } catch (error) {
      const line = shortened(masked(oneLine(error), configuredSecrets(config)), MAX_PROBLEM);
      const problem = storedProblem(error, line);
      if (error instanceof Withheld) return { state: 'withdrawn', problem, dueAt: now() } as const;
      const dueAt = after(now(), backOff(item.attempts));
      if (error instanceof Postponed) return { state: 'waiting', problem, dueAt } as const;
      log.warn({ outbox: item.id, channel, problem: line }, 'Could not deliver');
      if (courier.isFinal(error, item)) return { state: 'failed', problem, dueAt: now() } as const;
      return { state: 'waiting', problem, dueAt, hasFailed: true } as const;
    }
  }

  async function run(stopping: AbortSignal) {
    while (!stopping.aborted) {
      const claim = randomToken();
      const { item } = await db.call(sql.outboxClaim, {
        channel,
        claim,
        now: now(),
        until: after(now(), LEASE),
      });
      if (!item) return;
      const { hasFailed, ...outcome } = { hasFailed: false, ...(await attempt(item, claim)) };
      await db.call(sql.outboxSettle, { id: item.id, claim, ...outcome });
      // All mail goes to one server, which is probably down, so the rest can wait for the next round.
      if (hasFailed && channel === 'mail') return;
    }
  }
  return { name: `deliver-${channel}`, every: SECOND, everyNode: true, run };
}

export function outboxSweeping({ db, now }: Services): Job {
  return {
    name: 'sweep-outbox',
    every: 6 * HOUR,
    run: () => db.call(sql.outboxSweep, { before: after(now(), -KEPT_FOR) }),
  };
}
