import { createReadStream } from 'node:fs';
import { copyFile, link, rename, stat } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import type { Config } from '../../platform/config.ts';
import { openSnapshot } from '../../platform/db/snapshot.ts';
import { errorCode } from '../../platform/errors.ts';
import { assertNotOwn, headOf } from '../../platform/files/overwriting.ts';
import { pathOf, SIZES, writeFile, type Size } from '../../platform/files/store.ts';
import { version } from '../../platform/package.ts';
import { inScratchFolder, partialFor } from '../../platform/scratch/scratch.ts';
import type { Services } from '../../platform/services.ts';
import { counted } from '../../platform/util/text.ts';
import { zipOf } from '../../platform/util/zip.ts';
import { checkEntries, checksum, DATABASE, fingerprintsIn, FORMAT, MANIFEST } from './format.ts';

/** An earlier backup may be replaced, even a damaged one. Nothing else may. */
async function assertReplaceable(config: Config, file: string): Promise<void> {
  await assertNotOwn(config, file);
  const existing = await stat(file).catch(() => undefined);
  if (existing ? !existing.isFile() : /[\\/]$/.test(file))
    throw new Error(`${file} is not a file. Name the backup, as in ${join(file, 'desk.zip')}`);
  const head = (await headOf(file)).toString('latin1');
  const isArchive = head.startsWith('PK') || (/\.zip$/i.test(file) && !head.startsWith('SQLite'));
  if (head && !isArchive)
    throw new Error(`${file} exists, and is not a backup. Choose another path, or remove it first`);
}

function contentsOf(folder: string) {
  const snapshot = openSnapshot(join(folder, DATABASE));
  const count = (rows: string) =>
    snapshot.prepare<[], number>(`SELECT COUNT(*) FROM ${rows}`).pluck().get() ?? 0;
  try {
    return {
      people: count("person WHERE role <> 'desk'"),
      tickets: count('ticket'),
      files: snapshot
        .prepare<[], { id: number; stored_as: string; format: string | null }>(
          'SELECT id, stored_as, format FROM stored_file',
        )
        .all(),
    };
  } finally {
    snapshot.close();
  }
}

/** Takes a snapshot, and links its files so that none can be deleted from under the backup. */
async function gather({ db, config }: Services, folder: string) {
  const source = await db.saveSnapshot(join(folder, DATABASE));
  const { people, tickets, files } = contentsOf(folder);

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
  const kept = files.length - missing.size;
  return { source, names, people, tickets, files: kept, missing: [...missing] };
}

/** Returns a sentence on what it holds. A file that is deleted meanwhile makes it start again. */
export async function backUp(services: Services, file: string, attempt = 1): Promise<string> {
  await assertReplaceable(services.config, file);
  const summary = await inScratchFolder(services.config, async (folder) => {
    const { source, names, people, tickets, files, missing } = await gather(services, folder);
    if (missing.length > 0 && attempt < 3) return undefined;

    // The snapshot is compared with the database, and then the archive with the snapshot.
    const differences = source.differences(await fingerprintsIn(folder));
    if (differences.length > 0)
      throw new Error(
        `No backup was made, because the copy differs from the database: ${differences.join('; ')}`,
      );
    const sha256: Record<string, string> = {};
    for (const name of names) sha256[name] = await checksum(createReadStream(join(folder, name)));

    const manifest = JSON.stringify({
      format: FORMAT,
      version,
      createdAt: services.now(),
      missing,
      sha256,
    });
    const partial = await partialFor(folder, resolve(file));
    await writeFile(
      partial,
      await zipOf([
        { name: MANIFEST, text: manifest },
        ...names.map((name) => ({ name, path: join(folder, name), compress: name === DATABASE })),
      ]),
    );
    await checkEntries(partial);
    await rename(partial, file);

    const warning =
      missing.length > 0
        ? ` Missing from the data folder, and so from the backup: ${counted(missing.length, 'file')}.`
        : '';
    const empty = people === 0 ? ' This desk is empty: check DATA_DIR and DATABASE_URL.' : '';
    return `Backed up ${counted(tickets, 'ticket')} and ${counted(files, 'file')} to ${file}, and verified it.${warning}${empty}`;
  });
  return summary ?? backUp(services, file, attempt + 1);
}
