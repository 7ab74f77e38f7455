import mssql from 'mssql';
import { procedureFailure, Refusal, type Caller, type Database } from '../database.ts';
import { sqlName, type Column, type Procedure, type Table } from '../procedure.ts';
import { readSources } from '../schema.ts';
import { assertColumns, checked, outcomeOf } from '../values.ts';
import { loadSnapshot, saveSnapshot } from './copying.ts';
import { migrate } from './migrate.ts';
import { errorNumber, inTransaction, retrying } from './transaction.ts';

type Values = Record<string, unknown>;

function sqlType({ kind, length }: Column): mssql.ISqlType {
  if (kind === 'int') return mssql.Int();
  if (kind === 'bigint') return mssql.BigInt();
  if (kind === 'bool') return mssql.Bit();
  if (kind === 'time') return mssql.DateTime2(3);
  return mssql.NVarChar(length ?? mssql.MAX);
}

/** Times go as ISO text, which the server converts: Babelfish reads a datetime2 in a table as null. */
function tableOf({ typeName, shape }: Table, rows: Values[]): mssql.Table {
  const table = new mssql.Table(`dbo.${typeName}`);
  const columns = Object.entries(shape);
  for (const [name, column] of columns)
    table.columns.add(sqlName(name), column.kind === 'time' ? mssql.NVarChar(30) : sqlType(column));
  for (const row of rows) {
    const values = columns.map(([name, column]) => checked(name, column, row[name]));
    table.rows.add(
      ...values.map((value) => (value instanceof Date ? value.toISOString().slice(0, -1) : value)),
    );
  }
  return table;
}

async function execute(request: mssql.Request, procedure: Procedure, args: Values) {
  try {
    for (const [name, param] of Object.entries(procedure.params)) {
      if (param.kind === 'table') request.input(name, tableOf(param, args[name] as Values[]));
      else request.input(name, sqlType(param), checked(name, param, args[name]));
    }
    const { recordsets } = await request.execute<Values[]>(`dbo.${procedure.name}`);
    const names = recordsets.map((set) => Object.keys(set.columns));
    assertColumns(procedure, names);
    const sets = recordsets.map((set) => set.map((row) => Object.values(row)));
    return outcomeOf(procedure, sets) as never;
  } catch (error) {
    const refused = errorNumber(error) === 50001 && error instanceof Error;
    throw procedureFailure(procedure.name, refused ? new Refusal(error.message) : error);
  }
}

export async function openSqlServer(address: mssql.config): Promise<Database> {
  const pool = new mssql.ConnectionPool({
    connectionTimeout: 5000,
    ...address,
    pool: {
      min: 1,
      max: 10,
      idleTimeoutMillis: 600_000,
      acquireTimeoutMillis: 10_000,
      ...address.pool,
    },
    options: { appName: 'Deskhand', ...address.options, useUTC: true },
  });
  // A broken idle connection is replaced by the pool; a request that suffers gets its own error.
  pool.on('error', () => undefined);
  await pool.connect().catch((cause: unknown) => {
    throw new Error(`Cannot connect to SQL Server ${address.server} (DATABASE_URL)`, { cause });
  });
  try {
    await migrate(pool, address, readSources('sqlserver'));
  } catch (error) {
    await pool.close();
    throw error;
  }

  const callerIn = (transaction: mssql.Transaction): Caller => ({
    call: (procedure, args) => execute(transaction.request(), procedure, args),
  });
  return {
    call: (procedure, args) => retrying(() => execute(pool.request(), procedure, args)),
    transaction: (work) => retrying(() => inTransaction(pool, (tx) => work(callerIn(tx)))),
    saveSnapshot: (file) => saveSnapshot(address, file),
    loadSnapshot: (file) => loadSnapshot(address, file),
    scrub: () => Promise.resolve(),
    close: () => pool.close(),
  };
}
