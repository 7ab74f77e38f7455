import { setImmediate as nextTurn } from 'node:timers/promises';
import type Sqlite from 'better-sqlite3';

type Result = { value: unknown } | { error: unknown };

/**
 * Writes that arrive together share one flush to the disk. Each must undo itself if it fails, and
 * none is answered before all are durable.
 */
export function groupCommit(connection: Sqlite.Database, inTurn: <T>(work: () => T) => Promise<T>) {
  let group: { writes: (() => unknown)[]; results: Promise<Result[]> } | undefined;

  const commit = connection.transaction((writes: (() => unknown)[]) =>
    writes.map((write): Result => {
      try {
        return { value: write() };
      } catch (error) {
        // A full disk ends the whole transaction.
        if (!connection.inTransaction) throw error;
        return { error };
      }
    }),
  );

  function open() {
    const writes: (() => unknown)[] = [];
    const close = () => {
      group = undefined;
      return commit.immediate(writes);
    };
    return { writes, results: nextTurn().then(() => inTurn(close)) };
  }

  return async <T>(write: () => T): Promise<T> => {
    const { writes, results } = (group ??= open());
    const place = writes.push(write) - 1;
    const result = (await results)[place] as Result;
    if ('error' in result) throw result.error;
    return result.value as T;
  };
}
