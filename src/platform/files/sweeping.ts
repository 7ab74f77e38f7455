import { readdir, rm, stat } from 'node:fs/promises';
import { join } from 'node:path';
import type { Job } from '../jobs/runner.ts';
import type { Services } from '../services.ts';
import { after, DAY, HOUR } from '../util/time.ts';
import { fileListStored, fileSweep } from './procedures.ts';
import { storeFolder } from './store.ts';

/** Removes the bytes that no row names. Fresh ones are spared, because their row may be on its way. */
async function sweepFiles({ config, db, now }: Services): Promise<void> {
  await db.call(fileSweep, { before: after(now(), -DAY) });
  const root = storeFolder(config);
  const folders = await readdir(root).catch(() => []);
  for (const folder of folders.filter((name) => /^[0-9a-f]{2}$/.test(name))) {
    const names = await readdir(join(root, folder));
    const known = new Set(
      (await db.call(fileListStored, { folder })).files.map(({ storedAs }) => storedAs),
    );
    for (const name of names.filter((one) => !known.has(one.slice(0, 32)))) {
      const path = join(root, folder, name);
      const written = await stat(path).catch(() => undefined);
      if (written && written.mtime < after(now(), -HOUR)) await rm(path, { force: true });
    }
  }
}

export const fileJobs = (services: Services): Job[] => [
  { name: 'sweep-files', every: 6 * HOUR, run: () => sweepFiles(services) },
];
