import type Sqlite from 'better-sqlite3';
import { planUpgrade, type Part, type Source } from '../schema.ts';

/** The write lock is taken first, so a second process waits and then finds nothing to do. */
export function migrate(connection: Sqlite.Database, sources: Source[]): void {
  const upgrade = connection.transaction(() => {
    connection.exec(`
      CREATE TABLE IF NOT EXISTS schema_part (
        position INTEGER PRIMARY KEY, kind TEXT NOT NULL, name TEXT NOT NULL, checksum TEXT NOT NULL
      ) STRICT`);
    const applied = connection.prepare<[], Part>('SELECT * FROM schema_part ORDER BY position');
    const plan = planUpgrade(applied.all(), sources);
    if (!plan) return;

    for (const { kind, name } of plan.drop) {
      if (kind === 'VIEW') connection.exec(`DROP VIEW IF EXISTS ${name}`);
    }
    for (const { kind, sql } of plan.run) {
      if (kind !== 'PROCEDURE') connection.exec(sql);
    }
    connection.exec('DELETE FROM schema_part');
    const record = connection.prepare('INSERT INTO schema_part VALUES (?, ?, ?, ?)');
    sources.forEach(({ kind, name, checksum }, at) => record.run(at, kind, name, checksum));
  });
  upgrade.immediate();
}
