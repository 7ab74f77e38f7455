import { setImmediate as nextTurn } from 'node:timers/promises';
import type Sqlite from 'better-sqlite3';

/** How many pages are written before others get a turn. */
const STEP = 200;

/**
 * FTS5 finds a page by the start of its first term, and keeps that start when the term is deleted.
 * Merging the index into one segment makes them all anew.
 */
export async function compactIndex(
  connection: Sqlite.Database,
  inTurn: <T>(work: () => T) => Promise<T>,
): Promise<void> {
  const changes = connection.prepare<[], number>('SELECT total_changes()').pluck();
  function merge(pages: number): boolean {
    const before = changes.get() ?? 0;
    connection.exec(`INSERT INTO search_index (search_index, rank) VALUES ('merge', ${pages})`);
    return (changes.get() ?? 0) - before > 1;
  }
  // A negative number starts a merge of everything, and a positive one goes on with it.
  for (let pages = -STEP; await inTurn(() => merge(pages)); pages = STEP) await nextTurn();
}
