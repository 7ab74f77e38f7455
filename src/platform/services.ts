import type { Logger } from 'pino';
import type { Capability } from './capability.ts';
import type { Config } from './config.ts';
import type { Caller, Database } from './db/database.ts';
import { restamp, type SetupCache } from './db/setup-cache.ts';
import { type Languages } from './messages/languages.ts';

/** What every capability is handed. Tests bring their own clock. */
export interface Services {
  capabilities: readonly Capability[];
  config: Config;
  db: Database;
  cache: SetupCache;
  inTransaction?: boolean;
  languages: Languages;
  log: Logger;
  now: () => Date;
}

/** Runs `work` with services whose every call and transaction is part of one transaction. */
export function atomically<T>(
  services: Services,
  work: (inside: Services) => Promise<T>,
): Promise<T> {
  return services.db.transaction((tx) => {
    const db: Database = { ...services.db, call: tx.call, transaction: (inner) => inner(tx) };
    // What is read here may be rolled back, so it stays out of the shared cache.
    const cache = services.inTransaction ? services.cache : new Map(services.cache);
    return work({ ...services, db, cache, inTransaction: true });
  });
}

/** Commits a change to what `cachedSetup` keeps: under `topic`, or else anywhere. */
export function changingSetup<T>(
  { db }: Services,
  work: (tx: Caller) => Promise<T>,
  topic?: string,
): Promise<T> {
  return db.transaction(async (tx) => {
    await restamp(tx, topic);
    return work(tx);
  });
}
