/** Puts what a release wrote where this build will find it. */
import { createWriteStream, mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { promisify } from 'node:util';
import yauzl from 'yauzl';
import { readSources } from '../../src/platform/db/schema.ts';
import { openSqliteFile } from '../../src/platform/db/sqlite/driver.ts';
import { parseAddress } from '../../src/platform/db/sqlserver/address.ts';
import { emptyStorage, onSqlServer } from '../support/database.ts';
import { run } from '../support/launch.ts';

export const RELEASES = readdirSync(import.meta.dirname)
  .filter((name) => /^[0-9a-f]{7}$/.test(name))
  .map((name) => {
    const path = (file) => join(import.meta.dirname, name, file);
    return { name, path, facts: JSON.parse(readFileSync(path('facts.json'), 'utf8')) };
  });

/** The data folder lands in `folder` itself, and the release's T-SQL in `sql` inside it. */
async function unpack(release, folder) {
  const zip = await promisify(yauzl.open)(release.path('desk.zip'), { lazyEntries: true });
  for await (const entry of zip.eachEntry()) {
    const path = join(folder, entry.fileName.replace(/^data\//, ''));
    mkdirSync(dirname(path), { recursive: true });
    await pipeline(await promisify(zip.openReadStream).call(zip, entry), createWriteStream(path));
  }
}

/** Not yet migrated. */
export async function releasedFolder(release) {
  const storage = await emptyStorage({ sqlite: true });
  await unpack(release, storage.folder);
  return storage;
}

export async function restoredBackup(release) {
  const storage = await emptyStorage();
  const { code, stderr } = await run(['restore', release.path('backup.zip')], storage.env);
  if (code !== 0) throw new Error(stderr);
  return storage;
}

/** A SQL Server database with the release's own schema, procedures and rows. Not yet migrated. */
export async function releasedServer(release) {
  const { default: mssql } = await import('mssql');
  const { migrate } = await import('../../src/platform/db/sqlserver/migrate.ts');
  const { loadRows } = await import('../../src/platform/db/sqlserver/copying.ts');
  const storage = await emptyStorage();
  await unpack(release, storage.folder);
  const address = parseAddress(storage.env.DATABASE_URL);
  const pool = await new mssql.ConnectionPool(address).connect();
  const rows = openSqliteFile(join(storage.folder, 'deskhand.db'));
  try {
    await migrate(pool, address, readSources('sqlserver', join(storage.folder, 'sql')));
    await loadRows(pool, rows);
  } finally {
    rows.close();
    await pool.close();
  }
  return storage;
}

/** Each way in which a release's data reaches this build. */
export const openings = [
  { name: 'its data folder', open: releasedFolder },
  { name: 'its restored backup', open: restoredBackup },
  ...(onSqlServer ? [{ name: 'its SQL Server database', open: releasedServer }] : []),
];
