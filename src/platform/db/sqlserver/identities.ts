/** Carries each table's last number, so that those of deleted rows are not given out again. */
import type Sqlite from 'better-sqlite3';
import type mssql from 'mssql';
import { tablesOf } from '../snapshot.ts';

const numbered = (snapshot: Sqlite.Database) =>
  tablesOf(snapshot).flatMap(({ name, hasIdentity }) => (hasIdentity ? name : []));

/** A table that has never had a row also says 1. Skipping a number is safer than repeating one. */
export async function saveIdentities(transaction: mssql.Transaction, snapshot: Sqlite.Database) {
  for (const name of numbered(snapshot)) {
    const { recordset } = await transaction
      .request()
      .query<{ id: number | null }>(`SELECT CAST(IDENT_CURRENT('dbo.${name}') AS int) AS id`);
    const last = recordset[0]?.id;
    if (!last) continue;
    snapshot.prepare('DELETE FROM sqlite_sequence WHERE name = ?').run(name);
    snapshot.prepare('INSERT INTO sqlite_sequence VALUES (?, ?)').run(name, BigInt(last));
  }
}

export async function loadIdentities(transaction: mssql.Transaction, snapshot: Sqlite.Database) {
  const saved = snapshot.prepare<[string], number>(
    'SELECT seq FROM sqlite_sequence WHERE name = ?',
  );
  for (const name of numbered(snapshot)) {
    const last = saved.pluck().get(name);
    if (!last) continue;
    // A table that has never had a row starts at its seed; any other, after it.
    const seed = snapshot.prepare(`SELECT 1 FROM ${name}`).get() ? last : last + 1;
    await transaction
      .request()
      .batch(`DBCC CHECKIDENT ('dbo.${name}', RESEED, ${seed}) WITH NO_INFOMSGS`);
  }
}
