import type { Logger } from 'pino';
import type { Config } from './config.ts';
import type { Database } from './db/database.ts';

/** What every capability is handed. Tests bring their own clock. */
export interface Services {
  config: Config;
  db: Database;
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
    return work({ ...services, db });
  });
}
