import { mkdirSync } from 'node:fs';
import { dirname } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import type Sqlite from 'better-sqlite3';
import { errorCode } from '../../errors.ts';
import { KeyedMutex } from '../../util/keyed-mutex.ts';
import { procedureFailure, type Caller, type Database } from '../database.ts';
import type { Procedure } from '../procedure.ts';
import { readSources } from '../schema.ts';
import { compactIndex } from './compacting.ts';
import { compile, type Compiled } from './compile.ts';
import { loadSnapshot, saveSnapshot } from './copying.ts';
import { openSqliteFile } from './driver.ts';
import { addFunctions } from './functions.ts';
import { grouping } from './grouping.ts';
import { migrate } from './migrate.ts';
import { slowReads } from './slow-reads.ts';

async function connect(file: string): Promise<Sqlite.Database> {
  mkdirSync(dirname(file), { recursive: true, mode: 0o700 });
  const connection = openSqliteFile(file, { timeout: 10_000 });
  // Switching a new file to WAL ignores the timeout when another process is doing the same.
  for (let attempt = 1; ; attempt++) {
    try {
      connection.pragma('journal_mode = WAL');
      break;
    } catch (error) {
      if (!errorCode(error).startsWith('SQLITE_BUSY') || attempt === 100) throw error;
      await sleep(50);
    }
  }
  connection.pragma('synchronous = FULL');
  connection.pragma('foreign_keys = ON');
  connection.pragma('secure_delete = ON');
  connection.pragma('cache_size = -8000');
  // Each checkpoint is two more flushes, and a busy page is copied once however often it changed.
  connection.pragma('wal_autocheckpoint = 4000');
  addFunctions(connection);
  return connection;
}

export async function openSqlite(file: string): Promise<Database> {
  const connection = await connect(file).catch((cause: unknown) => {
    throw new Error(`Cannot open the SQLite database ${file}`, { cause });
  });
  const sources = readSources('sqlite');
  try {
    migrate(connection, sources);
  } catch (error) {
    connection.close();
    throw error;
  }

  const twins = new Map(
    sources.filter(({ kind }) => kind === 'PROCEDURE').map(({ name, sql }) => [name, sql]),
  );
  const compiled = new Map<Procedure, Compiled>();
  function prepared(procedure: Procedure): Compiled {
    let result = compiled.get(procedure);
    if (!result)
      compiled.set(
        procedure,
        (result = compile(connection, procedure, twins.get(procedure.name) ?? '')),
      );
    return result;
  }

  const reader = slowReads(file);
  const runSlowly = (procedure: Procedure, args: Record<string, unknown>) =>
    reader
      .ask({ procedure, args, sql: twins.get(procedure.name) ?? '' })
      .catch((error: unknown) => {
        throw procedureFailure(procedure.name, error);
      }) as Promise<never>;

  // Every call is inside a transaction already, so this is a savepoint.
  const atomic = connection.transaction((work: () => unknown) => work());
  function run(procedure: Procedure, args: Record<string, unknown>): never {
    try {
      const twin = prepared(procedure);
      return (twin.writes ? atomic(() => twin.run(args)) : twin.run(args)) as never;
    } catch (error) {
      throw procedureFailure(procedure.name, error);
    }
  }

  // There is one connection, so nothing else may use it while a transaction is open.
  const mutex = new KeyedMutex();
  const inTurn = <T>(work: () => T | Promise<T>) => mutex.run('connection', work);
  const tx: Caller = {
    call: (procedure, args) => Promise.resolve().then(() => run(procedure, args)),
  };

  const writing = grouping(connection, 'immediate', inTurn);
  const reading = grouping(connection, 'deferred', inTurn);
  const writingUnflushed = grouping(connection, 'immediate', (commit) =>
    inTurn(() => {
      connection.pragma('synchronous = NORMAL');
      try {
        return commit();
      } finally {
        connection.pragma('synchronous = FULL');
      }
    }),
  );

  return {
    async call(procedure, args) {
      if (procedure.slow) return runSlowly(procedure, args);
      const writes = procedure.expendable ? writingUnflushed : writing;
      return (prepared(procedure).writes ? writes : reading)(() => run(procedure, args));
    },
    transaction: (work) =>
      inTurn(async () => {
        connection.exec('BEGIN IMMEDIATE');
        try {
          const result = await work(tx);
          connection.exec('COMMIT');
          return result;
        } finally {
          if (connection.inTransaction) connection.exec('ROLLBACK');
        }
      }),
    saveSnapshot: (destination) => saveSnapshot(file, destination),
    loadSnapshot: (source, beforeCommit) =>
      inTurn(() => loadSnapshot(connection, source, beforeCommit)),
    async scrub(what) {
      if (what?.index) await compactIndex(connection, inTurn);
      await inTurn(() => connection.pragma('wal_checkpoint(TRUNCATE)'));
    },
    close: () => reader.close().then(() => inTurn(() => void connection.close())),
  };
}
