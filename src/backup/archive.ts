/** A backup is a ZIP file: a snapshot of the database, the stored files, and a checksum of each. */
import { createHash } from 'node:crypto';
import { createReadStream } from 'node:fs';
import { copyFile, link, mkdir, mkdtemp, readdir, rename, rm, stat } from 'node:fs/promises';
import { dirname, join, resolve } from 'node:path';
import { json } from 'node:stream/consumers';
import { z } from 'zod';
import type { Config } from '../config.ts';
import { openSnapshot } from '../db/snapshot.ts';
import { errorCode, isDiskFull, oneLine } from '../errors.ts';
import { pathOf, SIZES, storeFolder, writeFile, type Size } from '../files/store.ts';
import { version } from '../package.ts';
import type { Services } from '../services.ts';
import { counted } from '../text.ts';
import { DAY } from '../time.ts';
import { openZip, zipOf } from '../zip.ts';
import { emptinessGet } from './procedures.ts';

const FORMAT = 1;
const DATABASE = 'deskhand.db';
const MANIFEST = 'manifest.json';

const manifestSchema = z.object({
  format: z.literal(FORMAT, 'it is of a newer format; upgrade Deskhand'),
  sha256: z
    .record(z.string().regex(/^(deskhand\.db|files\/[0-9a-f]{32}(\.[a-z]+)?)$/), z.string())
    .refine((all) => DATABASE in all),
});

async function checksum(bytes: AsyncIterable<Buffer>): Promise<string> {
  const hash = createHash('sha256');
  for await (const chunk of bytes) hash.update(chunk);
  return hash.digest('hex');
}

/** Beside the store, so that files can be linked and moved. */
async function inScratchFolder<T>(
  { DATA_DIR }: Config,
  work: (folder: string) => Promise<T>,
): Promise<T> {
  await mkdir(DATA_DIR, { recursive: true, mode: 0o700 });
  // A process that was killed leaves its folder, which holds a copy of everything.
  for (const name of (await readdir(DATA_DIR)).filter((one) => one.startsWith('scratch-'))) {
    const left = join(DATA_DIR, name);
    const made = await stat(left).catch(() => undefined);
    if (made && Date.now() - made.mtimeMs > DAY) await rm(left, { recursive: true, force: true });
  }
  const folder = await mkdtemp(join(DATA_DIR, 'scratch-'));
  try {
    await mkdir(join(folder, 'files'));
    return await work(folder);
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}

/** Checks every entry, and unpacks it if there is a folder. Returns their names. */
async function verify(file: string, folder?: string): Promise<string[]> {
  const zip = await openZip(file);
  try {
    const { sha256 } = manifestSchema.parse(await json(await zip.read(MANIFEST)));
    for (const [name, expected] of Object.entries(sha256)) {
      if (folder) await writeFile(join(folder, name), await zip.read(name));
      const actual = await checksum(
        folder ? createReadStream(join(folder, name)) : await zip.read(name),
      );
      if (actual !== expected) throw new Error(`${name} does not match its checksum`);
    }
    return Object.keys(sha256);
  } finally {
    zip.close();
  }
}

/** Takes a snapshot, and links its files so that none can be deleted from under the backup. */
async function gather({ db, config }: Services, folder: string) {
  await db.saveSnapshot(join(folder, DATABASE));
  const snapshot = openSnapshot(join(folder, DATABASE));
  const files = snapshot
    .prepare<[], { id: number; stored_as: string; format: string | null }>(
      'SELECT id, stored_as, format FROM stored_file',
    )
    .all();
  snapshot.close();

  const names = [DATABASE];
  const missing = new Set<number>();
  for (const { id, stored_as: storedAs, format } of files) {
    for (const size of [undefined, ...(format ? (Object.keys(SIZES) as Size[]) : [])]) {
      const [from, name] = [
        pathOf(config, storedAs, size),
        `files/${storedAs}${size ? `.${size}` : ''}`,
      ];
      try {
        await link(from, join(folder, name)).catch(() => copyFile(from, join(folder, name)));
        names.push(name);
      } catch (error) {
        if (errorCode(error) !== 'ENOENT') throw error;
        missing.add(id);
      }
    }
  }
  return { names, files: files.length - missing.size, missing: [...missing] };
}

/** Returns a sentence on what it holds. A file that is deleted meanwhile makes it start again. */
export async function backUp(services: Services, file: string, attempt = 1): Promise<string> {
  const summary = await inScratchFolder(services.config, async (folder) => {
    const { names, files, missing } = await gather(services, folder);
    if (missing.length > 0 && attempt < 3) return undefined;
    const sha256: Record<string, string> = {};
    for (const name of names) sha256[name] = await checksum(createReadStream(join(folder, name)));

    const manifest = JSON.stringify({
      format: FORMAT,
      version,
      createdAt: services.now(),
      missing,
      sha256,
    });
    const partial = `${resolve(file)}.partial`;
    try {
      await writeFile(
        partial,
        await zipOf([
          { name: MANIFEST, text: manifest },
          ...names.map((name) => ({ name, path: join(folder, name), compress: name === DATABASE })),
        ]),
      );
      await verify(partial);
      await rename(partial, file);
    } finally {
      await rm(partial, { force: true });
    }
    const warning =
      missing.length > 0
        ? ` Missing from the data folder, and so from the backup: ${counted(missing.length, 'file')}.`
        : '';
    const { people, tickets } = (await services.db.call(emptinessGet, {})).counts;
    const empty = people === 0 ? ' This desk is empty: check DATA_DIR and DATABASE_URL.' : '';
    return `Backed up ${counted(tickets, 'ticket')} and ${counted(files, 'file')} to ${file}, and verified it.${warning}${empty}`;
  });
  return summary ?? backUp(services, file, attempt + 1);
}

export function restore({ db, config }: Services, file: string): Promise<string> {
  return inScratchFolder(config, async (folder) => {
    const { people, tickets } = (await db.call(emptinessGet, {})).counts;
    if (people + tickets > 0)
      throw new Error(
        `The database is not empty: it has ${counted(people, 'person', 'people')} and ${counted(tickets, 'ticket')}. Restore into a new one`,
      );
    const names = await verify(file, folder).catch((error: unknown) => {
      if (isDiskFull(error) || errorCode(error) === 'ENOENT') throw error;
      throw new Error(
        `${file} is damaged, or is not a backup: ${error instanceof z.ZodError ? error.issues[0]?.message : oneLine(error)}`,
      );
    });
    openSnapshot(join(folder, DATABASE)).close();

    // Files go first: without their rows they are harmless, and are swept away.
    for (const name of names.filter((one) => one !== DATABASE)) {
      const stored = name.slice('files/'.length);
      const target = join(storeFolder(config), stored.slice(0, 2), stored);
      await mkdir(dirname(target), { recursive: true, mode: 0o700 });
      await rename(join(folder, name), target);
    }
    await db.loadSnapshot(join(folder, DATABASE));
    const { counts } = await db.call(emptinessGet, {});
    return `Restored ${counted(counts.people, 'person', 'people')} and ${counted(counts.tickets, 'ticket')}.`;
  });
}
