import { setImmediate as yieldTurn } from 'node:timers/promises';
import { z } from 'zod';
import { audited } from '../../platform/audit/audit.ts';
import { registered } from '../../platform/capability.ts';
import { storedValue } from '../../platform/db/stored-value.ts';
import type { Job } from '../../platform/jobs/runner.ts';
import type { Services } from '../../platform/services.ts';
import { after, DAY, HOUR } from '../../platform/util/time.ts';
import type { Actor } from '../../platform/web/user.ts';
import { forgetLearning } from '../../tickets/suggestions/suggesting.ts';
import { removeErasedFiles } from './erased-files.ts';
import { privacyKinds } from './kinds.ts';
import { ticketListExpired, ticketPurge } from './procedures.ts';

/** Days for which a closed ticket is kept; null for ever. */
export const retention = storedValue('retention', z.number().nullable().default(null));

export function setRetention(services: Services, by: Actor, days: number | null): Promise<void> {
  const summary = days
    ? privacyKinds('privacy-kept-for-days', { days })
    : privacyKinds('privacy-kept-for-ever');
  return audited(services, { by, summary }, (tx) => retention.write(tx, days));
}

function purgeSome({ db, capabilities }: Services, before: Date): Promise<number> {
  return db.transaction(async (tx) => {
    const ticketIds = (await tx.call(ticketListExpired, { before })).tickets.map(({ id }) => id);
    if (ticketIds.length === 0) return 0;
    for (const purge of registered({ capabilities }, 'purge')) await tx.call(purge, { ticketIds });
    await tx.call(ticketPurge, { ticketIds, before });
    return ticketIds.length;
  });
}

export function retentionJob(services: Services): Job {
  const { db, now } = services;
  async function run(stopping: AbortSignal) {
    const days = await retention.read(db);
    let total = 0;
    while (days !== null && !stopping.aborted) {
      const tickets = await purgeSome(services, after(now(), -days * DAY));
      if (tickets === 0) break;
      total += tickets;
      await yieldTurn();
    }
    await removeErasedFiles(services);
    if (total === 0) return;
    await forgetLearning(services);
    const summary = privacyKinds('privacy-tickets-deleted', { count: total, days: days ?? 0 });
    await audited(services, { summary }, () => Promise.resolve());
    await db.scrub({ index: true });
  }
  return { name: 'delete-old-tickets', every: 6 * HOUR, run };
}
