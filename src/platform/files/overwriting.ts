/** Keeps a command that writes to a path of the user's from destroying the desk. */
import { open, readlink, realpath, stat } from 'node:fs/promises';
import { basename, dirname, join, resolve, sep } from 'node:path';
import type { Config } from '../config.ts';
import { SCRATCH_NAME } from '../scratch/scratch.ts';
import { storeFolder } from './store.ts';

const MAX_LINKS = 40;

/** Where a path leads, even if its last parts don't exist or are links to nothing. */
async function realLocation(path: string, links = 0): Promise<string> {
  const real = await realpath(path).catch(() => undefined);
  if (real !== undefined || dirname(path) === path) return real ?? path;
  const here = join(await realLocation(dirname(path), links), basename(path));
  const target = await readlink(here).catch(() => undefined);
  if (target === undefined || links === MAX_LINKS) return here;
  return realLocation(resolve(dirname(here), target), links + 1);
}

/** Letter case is ignored, as Windows and macOS do. */
const isWithin = (path: string, place: string) =>
  (path + sep).toLowerCase().startsWith((place + sep).toLowerCase());

/** Also true of two hard links to one file. */
export async function isSameFile(one: string, other: string): Promise<boolean> {
  const [a, b] = await Promise.all(
    [one, other].map((path) => stat(path, { bigint: true }).catch(() => undefined)),
  );
  return a !== undefined && a.ino !== 0n && a.ino === b?.ino && a.dev === b.dev;
}

async function ownPlaces(config: Config): Promise<[path: string, what: string][]> {
  const database = await realLocation(join(config.DATA_DIR, 'deskhand.db'));
  return [
    ...['', '-wal', '-shm', '-journal'].map((end): [string, string] => [
      database + end,
      'the desk’s database',
    ]),
    [storeFolder(config), 'the desk’s stored files'],
    [join(config.DATA_DIR, 'categories.model'), 'the desk’s model of categories'],
    [resolve('.env'), 'the desk’s settings'],
  ];
}

/** Refuses a path that is, or leads to, something that the desk keeps. */
export async function assertNotOwn(config: Config, file: string): Promise<void> {
  const [target, data] = [await realLocation(file), await realLocation(config.DATA_DIR)];
  const refuse = (what: string) => new Error(`${file} belongs to ${what}. Choose another path`);
  for (const [place, what] of await ownPlaces(config)) {
    if (isWithin(target, await realLocation(place)) || (await isSameFile(file, place)))
      throw refuse(what);
  }
  const [top = ''] = target.slice(data.length + 1).split(sep);
  if (isWithin(target, data) && SCRATCH_NAME.test(top)) throw refuse('a scratch folder');
}

/** The first bytes of a regular file; none if there is no such file. */
export async function headOf(file: string): Promise<Buffer> {
  if (!(await stat(file).catch(() => undefined))?.isFile()) return Buffer.alloc(0);
  const handle = await open(file);
  const { buffer, bytesRead } = await handle.read(Buffer.alloc(512)).finally(() => handle.close());
  return buffer.subarray(0, bytesRead);
}
