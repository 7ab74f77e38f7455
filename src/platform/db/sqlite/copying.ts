import type Sqlite from 'better-sqlite3';
import type { BeforeCommit } from '../database.ts';
import { sqliteFingerprints, type Fingerprints } from '../fingerprints.ts';
import { tablesOf } from '../snapshot.ts';
import { openSqliteFile } from './driver.ts';

/** The open read transaction keeps the copy to one moment, while others go on writing. */
export async function saveSnapshot(file: string, destination: string): Promise<Fingerprints> {
  const reader = openSqliteFile(file, { readonly: true, timeout: 10_000 });
  try {
    reader.exec('BEGIN; SELECT 1 FROM setup');
    await reader.backup(destination);
    return await sqliteFingerprints(reader);
  } finally {
    reader.close();
  }
}

export async function loadSnapshot(
  connection: Sqlite.Database,
  source: string,
  beforeCommit: BeforeCommit,
): Promise<void> {
  const tables = tablesOf(connection);
  connection.prepare('ATTACH ? AS snapshot').run(source);
  try {
    connection.exec('BEGIN IMMEDIATE');
    connection.pragma('defer_foreign_keys = ON');
    for (const { name } of tables.toReversed()) connection.exec(`DELETE FROM main.${name}`);
    connection.exec('DELETE FROM main.search_index');
    for (const { name, columns } of [
      ...tables,
      { name: 'search_index', columns: ['rowid', 'terms'] },
    ]) {
      connection.exec(
        `INSERT INTO main.${name} (${columns.join()}) SELECT ${columns.join()} FROM snapshot.${name}`,
      );
    }
    // So that the numbers of deleted rows are not given out again.
    connection.exec(`
      DELETE FROM main.sqlite_sequence;
      INSERT INTO main.sqlite_sequence SELECT name, seq FROM snapshot.sqlite_sequence`);
    await beforeCommit(await sqliteFingerprints(connection));
    connection.exec('COMMIT');
  } finally {
    if (connection.inTransaction) connection.exec('ROLLBACK');
    connection.exec('DETACH snapshot');
  }
}
