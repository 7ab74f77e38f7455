import { readdir, rm } from 'node:fs/promises';
import { join } from 'node:path';
import type { Job } from '../../platform/jobs/runner.ts';
import { sweepScratch } from '../../platform/scratch/scratch.ts';
import type { Services } from '../../platform/services.ts';
import { after, dayOf, HOUR } from '../../platform/util/time.ts';
import { backUp } from './backup.ts';

/** One a day, the first time that it looks after 02:00, so a night without power is made up for. */
export function backupJobs(services: Services): Job[] {
  const { BACKUP_DIR: folder, BACKUP_KEEP, TIME_ZONE } = services.config;
  const sweep = { name: 'sweep-scratch', every: HOUR, run: () => sweepScratch(services.config) };
  if (!folder) return [sweep];
  const run = async () => {
    const name = `deskhand-${dayOf(after(services.now(), -2 * HOUR), TIME_ZONE)}.zip`;
    const names = await readdir(folder).catch(() => []);
    // What the first release left when it was killed.
    for (const left of names.filter((one) => /^deskhand-[\d-]{10}\.zip\.partial$/.test(one)))
      await rm(join(folder, left));
    const earlier = names.filter((one) => /^deskhand-[\d-]{10}\.zip$/.test(one));
    if (earlier.includes(name)) return;
    services.log.info(await backUp(services, join(folder, name)));
    const newestFirst = earlier.sort().reverse();
    for (const old of newestFirst.slice(BACKUP_KEEP - 1)) await rm(join(folder, old));
  };
  return [sweep, { name: 'back-up', every: HOUR, run }];
}
