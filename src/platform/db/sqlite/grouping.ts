import { setImmediate as nextTurn } from 'node:timers/promises';
import type Sqlite from 'better-sqlite3';

type Result = { value: unknown } | { error: unknown };

/**
 * Calls that arrive together share one transaction. Writes so share one flush to the disk: each must
 * undo itself if it fails, and none is answered before all are durable. Reads share a lock, and
 * their requests go on in step, which keeps the code that they run in the processor's cache.
 */
export function grouping(
  connection: Sqlite.Database,
  kind: 'immediate' | 'deferred',
  inTurn: <T>(work: () => T) => Promise<T>,
) {
  let group: { calls: (() => unknown)[]; results: Promise<Result[]> } | undefined;

  const runAll = connection.transaction((calls: (() => unknown)[]) =>
    calls.map((call): Result => {
      try {
        return { value: call() };
      } catch (error) {
        // A full disk ends the whole transaction.
        if (!connection.inTransaction) throw error;
        return { error };
      }
    }),
  );

  function open() {
    const calls: (() => unknown)[] = [];
    const close = () => {
      group = undefined;
      return runAll[kind](calls);
    };
    return { calls, results: nextTurn().then(() => inTurn(close)) };
  }

  return async <T>(call: () => T): Promise<T> => {
    const { calls, results } = (group ??= open());
    const place = calls.push(call) - 1;
    const result = (await results)[place] as Result;
    if ('error' in result) throw result.error;
    return result.value as T;
  };
}
