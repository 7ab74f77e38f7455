import { randomBytes } from 'node:crypto';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { openSqliteFile } from '../../src/platform/db/sqlite/driver.ts';
import { parseAddress } from '../../src/platform/db/sqlserver/address.ts';
import { record } from './calls.ts';

const server = process.env.TEST_DATABASE_URL
  ? parseAddress(process.env.TEST_DATABASE_URL)
  : undefined;

export const onSqlServer = server !== undefined;

export async function onServer(database, sql) {
  const { default: mssql } = await import('mssql');
  const pool = await new mssql.ConnectionPool({
    ...server,
    database,
    requestTimeout: 120_000,
  }).connect();
  try {
    return (await pool.request().batch(sql)).recordset ?? [];
  } finally {
    await pool.close();
  }
}

/** Babelfish makes and drops one database at a time, and none that was in use a moment ago. */
async function manage(sql) {
  for (let attempt = 1; ; attempt++) {
    try {
      return await onServer(server.database, sql);
    } catch (error) {
      if (attempt === 20) throw error;
      await new Promise((resolve) => setTimeout(resolve, 300));
    }
  }
}

export function databaseUrl(name, { user, password, port } = server) {
  const { encrypt, trustServerCertificate } = server.options;
  const account = `${encodeURIComponent(user)}:${encodeURIComponent(password)}`;
  const options = `encrypt=${encrypt}&trustServerCertificate=${trustServerCertificate}`;
  return `mssql://${account}@${server.server}:${port ?? server.port ?? 1433}/${name}?${options}`;
}

/** An empty data folder, and an empty database on the engine under test. */
export async function emptyStorage({ sqlite = !onSqlServer } = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'deskhand-'));
  const name = `deskhand_test_${randomBytes(5).toString('hex')}`;
  if (!sqlite) await manage(`CREATE DATABASE ${name}`);

  return {
    name,
    folder,
    env: { DATA_DIR: folder, DATABASE_URL: sqlite ? '' : databaseUrl(name) },
    /** Reaches behind the product, to check what is stored or to damage it. */
    async query(sql) {
      if (!sqlite) return onServer(name, sql);
      const connection = openSqliteFile(join(folder, 'deskhand.db'));
      try {
        const statement = connection.prepare(sql);
        if (statement.reader) return statement.all();
        statement.run();
        return [];
      } finally {
        connection.close();
      }
    },
    async remove() {
      rmSync(folder, { recursive: true, force: true });
      if (!sqlite) await manage(`DROP DATABASE ${name}`);
    },
  };
}

/** A database that lists its calls, and can be made to fail them. */
export function watched(db) {
  const watch = { calls: [], before: undefined };
  const through = (caller) => async (procedure, args) => {
    watch.calls.push(procedure.name);
    await watch.before?.(procedure.name, args);
    const outcome = await caller.call(procedure, args);
    record(procedure.name);
    return outcome;
  };
  return {
    watch,
    db: {
      ...db,
      call: through(db),
      transaction: (work) => db.transaction((tx) => work({ call: through(tx) })),
    },
  };
}

/** Any text as a literal, for `storage.query`. */
export const literal = (text) => `${onSqlServer ? 'N' : ''}'${text.replaceAll("'", "''")}'`;
