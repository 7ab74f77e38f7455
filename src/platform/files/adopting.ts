import { existsSync } from 'node:fs';
import { mkdir, readdir, rename, rm } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import type { Config } from '../config.ts';
import { pathOf } from './store.ts';

/**
 * Moves the files of a scratch folder into the store, all or none. Call it last before their rows
 * commit: until then they are strays, which only the sweep would remove.
 */
export async function adoptFiles(config: Config, scratch: string): Promise<void> {
  const added: string[] = [];
  try {
    for (const path of await readdir(join(scratch, 'files'), { recursive: true })) {
      if (!/^[0-9a-f]{32}/.test(basename(path))) continue;
      const target = pathOf(config, basename(path));
      await mkdir(dirname(target), { recursive: true, mode: 0o700 });
      if (!existsSync(target)) added.push(target);
      await rename(join(scratch, 'files', path), target);
    }
  } catch (error) {
    for (const path of added) await rm(path, { force: true });
    throw error;
  }
}
