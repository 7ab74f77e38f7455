import mssql from 'mssql';
import { procedureFailure, Refusal, type Caller, type Database } from '../database.ts';
import type { Outcome, Procedure } from '../procedure.ts';
import { textEcho } from '../procedures.ts';
import { readSources } from '../schema.ts';
import { assertColumns, checked, outcomeReader } from '../values.ts';
import { loadSnapshot, saveSnapshot } from './copying.ts';
import { migrate } from './migrate.ts';
import { sqlType, tableOf } from './tables.ts';
import { errorNumber, inTransaction, retrying } from './transaction.ts';

type Values = Record<string, unknown>;

async function execute(
  request: mssql.Request,
  procedure: Procedure,
  args: Values,
  literal: boolean,
) {
  try {
    for (const [name, param] of Object.entries(procedure.params)) {
      if (param.kind === 'table')
        request.input(name, tableOf(param, args[name] as Values[], literal));
      else request.input(name, sqlType(param), checked(name, param, args[name]));
    }
    const { recordsets } = await request.execute<Values[]>(`dbo.${procedure.name}`);
    const names = recordsets.map((set) => Object.keys(set.columns));
    assertColumns(procedure, names);
    const sets = recordsets.map((set) => set.map((row) => Object.values(row)));
    return outcomeReader(procedure)(sets) as never;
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
  let literal: boolean;
  try {
    await migrate(pool, address, readSources('sqlserver'));
    // The apostrophe is sent doubled, and comes back single only from a server that unquotes it.
    const echo: Outcome<typeof textEcho.results> = await execute(
      pool.request(),
      textEcho,
      { texts: [{ position: 0, content: "'" }] },
      true,
    );
    literal = echo.texts[0]?.content === "'";
  } catch (error) {
    await pool.close();
    throw error;
  }

  const callerIn = (transaction: mssql.Transaction): Caller => ({
    call: (procedure, args) => execute(transaction.request(), procedure, args, literal),
  });
  // A connection's first table variable makes all its checks stale, again and again until one commits.
  const commitTable = () => execute(pool.request(), textEcho, { texts: [] }, literal);
  return {
    call: (procedure, args) => retrying(() => execute(pool.request(), procedure, args, literal)),
    transaction: (work) =>
      retrying(() => inTransaction(pool, (tx) => work(callerIn(tx))), commitTable),
    saveSnapshot: (file) => saveSnapshot(address, file),
    loadSnapshot: (file, beforeCommit) => loadSnapshot(address, file, beforeCommit),
    scrub: () => Promise.resolve(),
    close: () => pool.close(),
  };
}
