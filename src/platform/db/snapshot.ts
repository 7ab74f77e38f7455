/** A snapshot is a SQLite database, whichever engine it was taken from or is going to. */
import type Sqlite from 'better-sqlite3';
import { readSources } from './schema.ts';
import { openSqliteFile } from './sqlite/driver.ts';
import { migrate } from './sqlite/migrate.ts';

export interface SnapshotTable {
  name: string;
  columns: string[];
  hasIdentity: boolean;
  /** Columns that refer to this table or a later one, and so are filled in last. */
  late: string[];
}

/** Makes the file if there is none, and brings one from an earlier release up to date. */
export function openSnapshot(file: string): Sqlite.Database {
  const snapshot = openSqliteFile(file);
  try {
    snapshot.pragma('journal_mode = DELETE');
    migrate(snapshot, readSources('sqlite'));
    snapshot.pragma('foreign_keys = OFF');
    return snapshot;
  } catch (error) {
    snapshot.close();
    throw error;
  }
}

/** In the order of their making. Triggers keep the tally, and the search index is each engine's own. */
export function tablesOf(snapshot: Sqlite.Database): SnapshotTable[] {
  const names = snapshot
    .prepare<[], string>("SELECT name FROM main.sqlite_schema WHERE type = 'table' ORDER BY rowid")
    .pluck()
    .all()
    .filter(
      (name) => !/^(sqlite_|search_index|person_trigram|schema_part$|ticket_tally$)/.test(name),
    );
  const definition = snapshot
    .prepare<[string], string>('SELECT sql FROM main.sqlite_schema WHERE name = ?')
    .pluck();
  return names.map((name, at) => ({
    name,
    hasIdentity: definition.get(name)?.includes('AUTOINCREMENT') ?? false,
    columns: (snapshot.pragma(`main.table_info(${name})`) as { name: string }[]).map(
      (column) => column.name,
    ),
    late: (snapshot.pragma(`main.foreign_key_list(${name})`) as { table: string; from: string }[])
      .filter(({ table }) => names.indexOf(table) >= at)
      .map(({ from }) => from),
  }));
}
