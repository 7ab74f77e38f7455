/**
 * How the desk is set up (lists, fields, views, rules) changes seldom, and nearly every page needs
 * it. Each node keeps it in memory under the database's stamp, which every change replaces and
 * which arrives with the session, so no page is stale and none pays a round trip for it.
 */
import { randomInt } from 'node:crypto';
import type { Caller } from './database.ts';
import { stampGet, stampSet } from './procedures.ts';

export type SetupCache = Map<unknown, { stamp: number; value: unknown }>;

/** Call it in the transaction that changes the set-up, and first: it also makes such changes queue. */
export async function restamp(tx: Caller): Promise<void> {
  // Random, because a counter's value comes round again after a rollback.
  await tx.call(stampSet, { stamp: randomInt(2 ** 31) });
}

/** The result is shared between requests, so nothing may change it. */
export function cachedSetup<T>(load: (db: Caller) => Promise<T>) {
  return async (
    { db, cache }: { db: Caller; cache: SetupCache },
    by?: { id: number; stamp?: number },
  ): Promise<T> => {
    const stamp = by?.stamp ?? (await db.call(stampGet, {})).setup.stamp;
    const kept = cache.get(load);
    if (kept?.stamp === stamp) return kept.value as T;
    const value = await load(db);
    cache.set(load, { stamp, value });
    return value;
  };
}
