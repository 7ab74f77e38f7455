import type Sqlite from 'better-sqlite3';
import { tablesOf } from '../snapshot.ts';
import { openSqliteFile } from './driver.ts';

/** The open read transaction keeps the copy to one moment, while others go on writing. */
export async function saveSnapshot(file: string, destination: string): Promise<void> {
  const reader = openSqliteFile(file, { readonly: true, timeout: 10_000 });
  try {
    reader.exec('BEGIN; SELECT 1 FROM setup');
    await reader.backup(destination);
  } finally {
    reader.close();
  }
}

export function loadSnapshot(connection: Sqlite.Database, source: string): void {
  const tables = tablesOf(connection);
  connection.prepare('ATTACH ? AS snapshot').run(source);
  const load = connection.transaction(() => {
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
  });
  try {
    load.immediate();
  } finally {
    connection.exec('DETACH snapshot');
  }
}
