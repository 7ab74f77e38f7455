import { setTimeout as sleep } from 'node:timers/promises';
import type { ConnectionPool, Transaction } from 'mssql';
import { causes, oneLine } from '../../errors.ts';

export function errorNumber(error: unknown): number | undefined {
  const numbered = causes(error).find((link) => 'number' in link);
  return (numbered as { number?: number } | undefined)?.number;
}

/**
 * A deadlock's victim, or a key broken by a request that slipped in between a procedure's check and
 * its write. All were rolled back, and on the next attempt the check sees the other request's row.
 */
const LOST_A_RACE = [1205, 2601, 2627, 547];

/** Babelfish fails once for each foreign key whose cached check has gone stale. */
const STALE_CHECK = /relation "(\w+)_\1_dbo\.\w+" does not exist/;

function attemptsFor(error: unknown): number {
  if (LOST_A_RACE.includes(errorNumber(error) ?? 0)) return 6;
  return STALE_CHECK.test(oneLine(error)) ? 30 : 1;
}

export async function retrying<T>(
  work: () => Promise<T>,
  afterStaleCheck?: () => Promise<unknown>,
): Promise<T> {
  for (let attempt = 1; ; attempt++) {
    try {
      return await work();
    } catch (error) {
      if (attempt >= attemptsFor(error)) throw error;
      if (STALE_CHECK.test(oneLine(error))) await afterStaleCheck?.();
      await sleep(Math.random() * 20 * Math.min(attempt, 3));
    }
  }
}

export async function inTransaction<T>(
  pool: ConnectionPool,
  work: (transaction: Transaction) => Promise<T>,
  isolation?: number,
): Promise<T> {
  const transaction = await pool.transaction().begin(isolation);
  try {
    const result = await work(transaction);
    await transaction.commit();
    return result;
  } catch (error) {
    // Under XACT_ABORT the server has rolled back already, and says so with a second error.
    await transaction.rollback().catch(() => undefined);
    throw error;
  }
}
