import mssql from 'mssql';
import { planUpgrade, type Part, type Source } from '../schema.ts';
import { errorNumber, inTransaction } from './transaction.ts';

type Connection = mssql.ConnectionPool | mssql.Transaction;

/** Read through a procedure, so that an account with only EXECUTE rights can do it. */
async function appliedParts(connection: Connection): Promise<Part[] | undefined> {
  const { recordsets } = await connection
    .request()
    .batch<[Part]>(`IF OBJECT_ID('dbo.schema_part_list') IS NOT NULL EXEC dbo.schema_part_list`);
  return recordsets.at(0);
}

async function upgrade(transaction: mssql.Transaction, sources: Source[]): Promise<void> {
  const run = (sql: string) => transaction.request().batch(sql);
  await run(`
    -- Babelfish shares one name among all of its databases.
    DECLARE @granted int, @lock nvarchar(255) = N'deskhand-migrate ' + DB_NAME();
    EXEC @granted = sp_getapplock @lock, 'Exclusive', 'Transaction', 600000;
    IF @granted < 0 THROW 50002, 'Another node is still migrating', 1;`);

  const applied = await appliedParts(transaction);
  if (!applied) {
    await run(`
      CREATE TABLE dbo.schema_part (
        position int NOT NULL PRIMARY KEY, kind varchar(20) NOT NULL,
        name varchar(200) NOT NULL, checksum varchar(64) NOT NULL)`);
    await run(`
      CREATE PROCEDURE dbo.schema_part_list
      AS SELECT kind, name, checksum FROM dbo.schema_part ORDER BY position`);
  }
  const plan = planUpgrade(applied ?? [], sources);
  if (!plan) return;

  for (const { kind, name } of plan.drop) await run(`DROP ${kind} IF EXISTS dbo.${name}`);
  for (const { name, sql } of plan.run) {
    for (const batch of sql.split(/^GO$/m)) {
      await run(batch).catch((cause: unknown) => {
        throw new Error(`Cannot apply ${name}`, { cause });
      });
    }
  }
  const rows = sources.map(
    (part, at) => `(${at}, '${part.kind}', '${part.name}', '${part.checksum}')`,
  );
  await run(`DELETE dbo.schema_part; INSERT dbo.schema_part VALUES ${rows.join(', ')}`);
}

const PERMISSION_DENIED = [229, 262, 2760, 3701, 15151, 15247];

/** Runs on a pool of its own, because a migration may take longer than any request should. */
export async function migrate(
  pool: mssql.ConnectionPool,
  address: mssql.config,
  sources: Source[],
): Promise<void> {
  if (!planUpgrade((await appliedParts(pool)) ?? [], sources)) return;

  const patient = await new mssql.ConnectionPool({ ...address, requestTimeout: 0 }).connect();
  try {
    await inTransaction(patient, (transaction) => upgrade(transaction, sources));
  } catch (cause) {
    const denied = PERMISSION_DENIED.includes(errorNumber(cause) ?? 0);
    if (!denied && !/permission denied|must be owner/.test(String(cause))) throw cause;
    throw new Error(
      'The database needs migrating, and this account may not change it. ' +
        'Run "deskhand migrate" once with an account that may',
      { cause },
    );
  } finally {
    await patient.close();
  }
}
