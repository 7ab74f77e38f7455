import type Sqlite from 'better-sqlite3';
import { Refusal } from '../database.ts';
import { volumeOf, withVolume } from '../volumes.ts';

/** What twins may call beyond SQLite's own functions. */
export function addFunctions(connection: Sqlite.Database): void {
  connection.function('refuse', (reason: unknown) => {
    throw new Refusal(String(reason));
  });
  connection.function('volume_of', (id: unknown) => BigInt(volumeOf(Number(id))));
  connection.function('with_volume', (terms: unknown, id: unknown) =>
    withVolume(String(terms), Number(id)),
  );
  connection.function('merged_terms', (old: unknown, more: unknown) =>
    [...new Set(`${String(old)}${String(more)}`.split(' '))].join(' '),
  );
}
