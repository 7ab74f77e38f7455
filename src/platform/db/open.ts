import { join } from 'node:path';
import type { Config } from '../config.ts';
import type { Database } from './database.ts';

/** Connects and migrates. Only the driver that is used gets loaded. */
export async function openDatabase(config: Config): Promise<Database> {
  if (config.DATABASE_URL) {
    const { openSqlServer } = await import('./sqlserver/open.ts');
    return openSqlServer(config.DATABASE_URL);
  }
  const { openSqlite } = await import('./sqlite/open.ts');
  return openSqlite(join(config.DATA_DIR, 'deskhand.db'));
}
