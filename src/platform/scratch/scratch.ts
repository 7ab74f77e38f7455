/**
 * A scratch folder can hold a copy of the whole desk, which nothing that deletes or anonymises would
 * reach. So it must not outlive its owner: a janitor removes it if the owner is killed, and a sweep
 * if both are.
 */
import { spawn } from 'node:child_process';
import { mkdir, mkdtemp, readdir, stat, writeFile } from 'node:fs/promises';
import { hostname } from 'node:os';
import { dirname, join } from 'node:path';
import type { Config } from '../config.ts';
import { errorCode } from '../errors.ts';
import { packagePath } from '../package.ts';
import { digest } from '../util/secrets.ts';
import { MINUTE } from '../util/time.ts';
import { NOTE, partialPath, removeScratch } from './removal.ts';

/** The first release named no owner. */
export const SCRATCH_NAME = /^scratch-(?:(\w{8})-(\d+)-)?\w{6}$/;
const MAX_SILENCE = 10 * MINUTE;

const thisMachine = () => digest(hostname()).slice(0, 8);

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return errorCode(error) !== 'ESRCH';
  }
}

/** Removes the scratch folders whose owners have gone. */
export async function sweepScratch({ DATA_DIR }: Config): Promise<void> {
  for (const name of await readdir(DATA_DIR).catch(() => [])) {
    const [isScratch, machine, pid] = SCRATCH_NAME.exec(name) ?? [];
    const found = isScratch && (await stat(join(DATA_DIR, name)).catch(() => undefined));
    if (!found || !found.isDirectory()) continue;
    const ended = machine === thisMachine() && !isRunning(Number(pid));
    if (ended || Date.now() - found.mtimeMs > MAX_SILENCE)
      await removeScratch(join(DATA_DIR, name));
  }
}

/** Without a janitor, for work too frequent to start a process for. If it is killed, the sweep follows. */
export async function newScratchFolder({ DATA_DIR }: Config): Promise<string> {
  await mkdir(DATA_DIR, { recursive: true, mode: 0o700 });
  return mkdtemp(join(DATA_DIR, `scratch-${thisMachine()}-${process.pid}-`));
}

/** In the data folder, so that files can be linked and moved between it and the store. */
export async function inScratchFolder<T>(
  config: Config,
  work: (scratch: string) => Promise<T>,
): Promise<T> {
  const scratch = await newScratchFolder(config);
  // It shares standard error, so whoever waits for this process's output waits for the removal too.
  const janitor = spawn(
    process.execPath,
    [packagePath('dist', 'platform', 'scratch', 'janitor.js'), scratch],
    {
      stdio: ['pipe', 'ignore', 'inherit'],
      detached: true,
      windowsHide: true,
    },
  ).on('error', () => undefined);
  try {
    await mkdir(join(scratch, 'files'));
    return await work(scratch);
  } finally {
    await removeScratch(scratch).finally(() => janitor.kill('SIGKILL'));
  }
}

/** A path beside `file`, to write and then rename. It is removed with the scratch folder. */
export async function partialFor(scratch: string, file: string): Promise<string> {
  await writeFile(join(scratch, NOTE), dirname(file), { flush: true });
  return partialPath(scratch, dirname(file));
}
