/** A worker thread that runs slow, read-only procedures on its own connection. */
import { parentPort, workerData } from 'node:worker_threads';
import { Refusal } from '../database.ts';
import type { Procedure } from '../procedure.ts';
import { compile } from './compile.ts';
import { openSqliteFile } from './driver.ts';
import { addFunctions } from './functions.ts';

export interface Question {
  procedure: Procedure;
  sql: string;
  args: Record<string, unknown>;
}

export interface Answer {
  outcome?: unknown;
  refusal?: string;
  failure?: string;
}

const connection = openSqliteFile(workerData as string, { readonly: true, timeout: 10_000 });
connection.pragma('cache_size = -2000');
addFunctions(connection);

function answer({ procedure, sql, args }: Question): Answer {
  try {
    return {
      outcome: connection.transaction(() => compile(connection, procedure, sql).run(args))(),
    };
  } catch (error) {
    return error instanceof Refusal ? { refusal: error.reason } : { failure: String(error) };
  }
}

parentPort?.on('message', (question: Question) => parentPort?.postMessage(answer(question)));
