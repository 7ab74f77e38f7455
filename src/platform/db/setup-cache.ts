/**
 * How the desk is set up (lists, fields, views, rules) changes seldom, and nearly every page needs
 * it. Each node keeps it in memory under the database's stamp, which every change replaces and
 * which arrives with the session, so no page is stale and none pays a round trip for it.
 *
 * What people change often has a topic. Changing a topic reloads what is cached under it alone.
 */
import { randomInt } from 'node:crypto';
import type { Caller } from './database.ts';
import { stampGet, stampList, stampSet } from './procedures.ts';

export type SetupCache = Map<unknown, { version: string; value: unknown }>;

const EVERYTHING = 'all';

/** Call it in the transaction that changes the set-up, and first: it also makes such changes queue. */
export async function restamp(tx: Caller, topic = EVERYTHING): Promise<void> {
  // Random, because a counter's value comes round again after a rollback.
  await tx.call(stampSet, { topic, stamp: randomInt(2 ** 31) });
}

async function kept<T>(cache: SetupCache, key: unknown, version: string, load: () => Promise<T>) {
  const entry = cache.get(key);
  if (entry?.version === version) return entry.value as T;
  const value = await load();
  cache.set(key, { version, value });
  return value;
}

/** The result is shared between requests, so nothing may change it. */
export function cachedSetup<T>(load: (db: Caller) => Promise<T>, topic = EVERYTHING) {
  return async (
    { db, cache }: { db: Caller; cache: SetupCache },
    by?: { id: number; stamp?: number },
  ): Promise<T> => {
    const stamp = by?.stamp ?? (await db.call(stampGet, {})).setup.stamp;
    const stamps = await kept(cache, stampList, String(stamp), async () => {
      const { topics } = await db.call(stampList, {});
      return new Map(topics.map((one) => [one.topic, one.stamp]));
    });
    return kept(cache, load, [stamps.get(EVERYTHING), stamps.get(topic)].join(), () => load(db));
  };
}
