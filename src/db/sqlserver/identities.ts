/** Carries each table's last number, so that those of deleted rows are not given out again. */
import type Sqlite from 'better-sqlite3';
import type mssql from 'mssql';
import { tablesOf } from '../snapshot.ts';

/** Null for a table that has never had a row. */
async function lastNumber(transaction: mssql.Transaction, table: string): Promise<number | null> {
  const { recordset } = await transaction.request().query<{ last: number | null }>(`
    SELECT CAST(last_value AS int) AS last FROM sys.identity_columns
    WHERE object_id = OBJECT_ID('dbo.${table}')`);
  return recordset[0]?.last ?? null;
}

export async function saveIdentities(transaction: mssql.Transaction, snapshot: Sqlite.Database) {
  for (const { name } of tablesOf(snapshot).filter((table) => table.hasIdentity)) {
    const last = await lastNumber(transaction, name);
    if (last === null) continue;
    snapshot.prepare('DELETE FROM sqlite_sequence WHERE name = ?').run(name);
    snapshot.prepare('INSERT INTO sqlite_sequence VALUES (?, ?)').run(name, BigInt(last));
  }
}

export async function loadIdentities(transaction: mssql.Transaction, snapshot: Sqlite.Database) {
  const saved = snapshot.prepare<[string], number>(
    'SELECT seq FROM sqlite_sequence WHERE name = ?',
  );
  for (const { name } of tablesOf(snapshot).filter((table) => table.hasIdentity)) {
    const [wanted, last] = [saved.pluck().get(name) ?? 0, await lastNumber(transaction, name)];
    if (wanted <= (last ?? 0)) continue;
    // A table that has never had a row starts at its seed; any other, after it.
    const seed = last === null ? wanted + 1 : wanted;
    await transaction.request().batch(`DBCC CHECKIDENT ('dbo.${name}', RESEED, ${seed})`);
  }
}
