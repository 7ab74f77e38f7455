import { indexPost } from '../../knowledge/publishing/posts.ts';
import { openSnapshot } from '../../platform/db/snapshot.ts';
import { openSqlite } from '../../platform/db/sqlite/open.ts';
import { atomically, type Services } from '../../platform/services.ts';
import { reindex } from '../../tickets/core/indexing.ts';

/** No real term holds a question mark. */
const DAMAGED = "SELECT rowid FROM search_index WHERE instr(terms, '?') > 0";

function damagedIn(file: string) {
  const snapshot = openSnapshot(file);
  try {
    return {
      ticketIds: snapshot
        .prepare<[], number>(`SELECT id FROM ticket WHERE id IN (${DAMAGED})`)
        .pluck()
        .all(),
      posts: snapshot
        .prepare<[], Parameters<typeof indexPost>[1]>(
          `SELECT id, title, category, plain FROM post WHERE -id IN (${DAMAGED})`,
        )
        .all(),
    };
  } finally {
    snapshot.close();
  }
}

/**
 * A backup that the first release took from Babelfish has `?` for the non-Latin letters of its
 * search terms. The texts themselves are whole, so they are indexed again.
 */
export async function mendLostTerms(services: Services, snapshotFile: string): Promise<void> {
  const { ticketIds, posts } = damagedIn(snapshotFile);
  if (ticketIds.length + posts.length === 0) return;
  const db = await openSqlite(snapshotFile);
  await atomically({ ...services, db, cache: new Map() }, async (inside) => {
    for (const id of ticketIds) await reindex(inside, id);
    for (const post of posts) await indexPost(inside.db, post);
  }).finally(() => db.close());
}
