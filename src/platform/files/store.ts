/** The bytes of files, under random names in the data folder. A stored file never changes. */
import { randomBytes } from 'node:crypto';
import { mkdir, open, rm } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import type { Config } from '../config.ts';
import { SIZES, type Size } from './pictures/shapes.ts';

export { SIZES, type Size };

export const newName = () => randomBytes(16).toString('hex');

export const storeFolder = ({ DATA_DIR }: Config) => join(DATA_DIR, 'files');

export function pathOf(config: Config, storedAs: string, size?: Size): string {
  return join(storeFolder(config), storedAs.slice(0, 2), size ? `${storedAs}.${size}` : storedAs);
}

async function flushFolder(path: string): Promise<void> {
  // Windows can't open a folder, and does not need to.
  if (process.platform === 'win32') return;
  const folder = await open(path, 'r');
  await folder.sync().finally(() => folder.close());
}

/** Writes and flushes a whole file, or leaves none. Returns its size. */
export async function writeFile(
  path: string,
  source: AsyncIterable<Uint8Array> | Iterable<Uint8Array>,
): Promise<number> {
  const made = await mkdir(dirname(path), { recursive: true, mode: 0o700 });
  const file = await open(path, 'w', 0o600);
  let size = 0;
  try {
    for await (const chunk of source) {
      await file.appendFile(chunk);
      size += chunk.length;
    }
    await file.sync();
  } catch (error) {
    await rm(path, { force: true });
    throw error;
  } finally {
    await file.close();
  }
  await flushFolder(dirname(path));
  if (made) await flushFolder(dirname(made));
  return size;
}

/** A file and every size of it. */
export async function removeStored(config: Config, storedAs: string): Promise<void> {
  const sizes = [undefined, ...(Object.keys(SIZES) as Size[])];
  await Promise.all(sizes.map((size) => rm(pathOf(config, storedAs, size), { force: true })));
}
