/** Like migrating, this reaches the tables themselves, and so needs more than EXECUTE rights. */
import type Sqlite from 'better-sqlite3';
import mssql from 'mssql';
import type { BeforeCommit } from '../database.ts';
import type { Fingerprints, Value } from '../fingerprints.ts';
import { openSnapshot, tablesOf, type SnapshotTable } from '../snapshot.ts';
import { withoutVolume, withVolume } from '../volumes.ts';
import { loadIdentities, saveIdentities } from './identities.ts';
import { eachRow, listed, serverFingerprints } from './rows.ts';
import { inTransaction } from './transaction.ts';

/** SQL Server takes 2,100 parameters in a statement. */
const MAX_PARAMETERS = 1000;

async function withBoth<T>(
  address: mssql.config,
  file: string,
  work: (pool: mssql.ConnectionPool, snapshot: Sqlite.Database) => Promise<T>,
): Promise<T> {
  const snapshot = openSnapshot(file);
  const pool = new mssql.ConnectionPool({
    ...address,
    requestTimeout: 0,
    options: { ...address.options, useUTC: true },
  });
  try {
    return await work(await pool.connect(), snapshot);
  } finally {
    snapshot.close();
    await pool.close();
  }
}

/** Without snapshot isolation it is still of one moment, but writers wait for it. */
export function saveSnapshot(address: mssql.config, destination: string): Promise<Fingerprints> {
  return withBoth(address, destination, async (pool, snapshot) => {
    const { recordset } = await pool.query<{ state: number }>(
      'SELECT snapshot_isolation_state AS state FROM sys.databases WHERE name = DB_NAME()',
    );
    const isolation =
      mssql.ISOLATION_LEVEL[recordset[0]?.state === 1 ? 'SNAPSHOT' : 'SERIALIZABLE'];
    snapshot.exec('BEGIN');
    const source = await inTransaction(
      pool,
      async (transaction) => {
        for (const { name, columns } of tablesOf(snapshot)) {
          snapshot.exec(`DELETE FROM ${name}`);
          const insert = snapshot.prepare(
            `INSERT INTO ${name} (${columns.join()}) VALUES (${columns.map(() => '?').join()})`,
          );
          await eachRow(transaction, `SELECT ${listed(columns)} FROM dbo.[${name}]`, (row) =>
            insert.run(row),
          );
        }
        const index = snapshot.prepare(
          'INSERT INTO search_index (rowid, terms) VALUES (CAST(? AS INTEGER), ?)',
        );
        // Without the outer cast, Babelfish sends the result in a Latin code page.
        const terms = `
          SELECT document_id, CAST(STRING_AGG(CAST(term AS nvarchar(max)), N' ') AS nvarchar(max))
          FROM dbo.search_term GROUP BY document_id`;
        await eachRow(transaction, terms, ([id, words]) =>
          index.run(id, withVolume(String(words), Number(id))),
        );
        await saveIdentities(transaction, snapshot);
        return serverFingerprints(transaction, tablesOf(snapshot));
      },
      isolation,
    );
    snapshot.exec('COMMIT');
    return source;
  });
}

async function loadTable(
  transaction: mssql.Transaction,
  snapshot: Sqlite.Database,
  { name, columns, late, hasIdentity }: SnapshotTable,
) {
  const { recordset } = await transaction
    .request()
    .query(`SELECT ${listed(columns)} FROM dbo.[${name}] WHERE 1 = 0`);
  const described = columns.map((column) => recordset.columns[column]);
  const isTime = described.map((column) => column?.type === mssql.DateTime2);
  async function identityInsert(state: string) {
    if (hasIdentity)
      await transaction.request().batch(`SET IDENTITY_INSERT dbo.[${name}] ${state}`);
  }

  async function insert(rows: Value[][]) {
    const request = transaction.request();
    let count = 0;
    const parameter = (value: Value, at: number) => {
      if (value === null) return 'NULL';
      if (isTime[at]) return `'${new Date(value).toISOString().slice(0, -1)}'`;
      if (typeof value === 'number') return String(value);
      request.input(`p${count}`, mssql.NVarChar(mssql.MAX), value);
      return `@p${count++}`;
    };
    const values = rows.map((row) => `(${row.map(parameter).join(', ')})`).join(', ');
    if (values) await request.query(`INSERT dbo.[${name}] (${listed(columns)}) VALUES ${values}`);
  }

  const selected = columns.map((column) => (late.includes(column) ? 'NULL' : column)).join();
  const batch: Value[][] = [];
  await identityInsert('ON');
  for (const row of snapshot
    .prepare<[], Value[]>(`SELECT ${selected} FROM ${name}`)
    .raw()
    .iterate()) {
    if (batch.push(row) * columns.length >= MAX_PARAMETERS) await insert(batch.splice(0));
  }
  await insert(batch);
  await identityInsert('OFF');
}

export function loadRows(
  pool: mssql.ConnectionPool,
  snapshot: Sqlite.Database,
  beforeCommit?: BeforeCommit,
): Promise<void> {
  return inTransaction(pool, async (transaction) => {
    const tables = tablesOf(snapshot);
    for (const { name } of [{ name: 'search_term' }, ...tables.toReversed()])
      await transaction.request().query(`DELETE dbo.[${name}]`);
    for (const table of tables) await loadTable(transaction, snapshot, table);

    for (const { name, column } of tables.flatMap((table) =>
      table.late.map((column) => ({ ...table, column })),
    )) {
      const rows = snapshot
        .prepare<[], [number, number]>(
          `SELECT id, ${column} FROM ${name} WHERE ${column} IS NOT NULL`,
        )
        .raw();
      for (const [id, value] of rows.iterate()) {
        await transaction
          .request()
          .input('id', mssql.Int, id)
          .input('value', mssql.Int, value)
          .query(`UPDATE dbo.[${name}] SET [${column}] = @value WHERE id = @id`);
      }
    }
    for (const [id, terms] of snapshot
      .prepare<[], [number, string]>('SELECT rowid, terms FROM search_index')
      .raw()
      .iterate()) {
      await transaction
        .request()
        .input('documentId', mssql.Int, id)
        .input('terms', mssql.NVarChar(mssql.MAX), withoutVolume(terms))
        .execute('dbo.search_replace');
    }
    await loadIdentities(transaction, snapshot);
    await beforeCommit?.(await serverFingerprints(transaction, tables));
  });
}

export function loadSnapshot(
  address: mssql.config,
  source: string,
  beforeCommit: BeforeCommit,
): Promise<void> {
  return withBoth(address, source, (pool, snapshot) => loadRows(pool, snapshot, beforeCommit));
}
