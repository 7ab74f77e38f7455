/** What a database holds, in a form that is the same on both engines and in any order of rows. */
import { hash } from 'node:crypto';
import { setImmediate as nextTurn } from 'node:timers/promises';
import type Sqlite from 'better-sqlite3';
import { counted } from '../util/text.ts';
import { tablesOf } from './snapshot.ts';
import { withoutVolume } from './volumes.ts';

export type Value = string | number | null;

const SEARCH_INDEX = 'the search index';

export class Fingerprints {
  readonly #tables = new Map<string, { rows: number; sum: number }>();

  addRow(table: string, row: Value[]): void {
    // A bigint comes from SQL Server as text.
    const text = JSON.stringify(row.map((value) => (value === null ? null : String(value))));
    const { rows, sum } = this.#of(table);
    const own = parseInt(hash('sha256', text).slice(0, 13), 16);
    this.#tables.set(table, { rows: rows + 1, sum: (sum + own) % 2 ** 52 });
  }

  addDocument(id: number, terms: string[]): void {
    const distinct = [...new Set(terms)].filter(Boolean).sort();
    if (distinct.length > 0) this.addRow(SEARCH_INDEX, [id, distinct.join(' ')]);
  }

  /** A phrase for each table in which `copy` is not the same. */
  differences(copy: Fingerprints): string[] {
    return [...new Set([...this.#tables.keys(), ...copy.#tables.keys()])].flatMap((table) => {
      const [mine, theirs] = [this.#of(table), copy.#of(table)];
      if (mine.rows !== theirs.rows)
        return `${table} has ${counted(theirs.rows, 'row')}, not ${mine.rows.toLocaleString('en')}`;
      return mine.sum === theirs.sum ? [] : `${table} has other values`;
    });
  }

  #of(table: string) {
    return this.#tables.get(table) ?? { rows: 0, sum: 0 };
  }
}

/** Pauses often, since the nightly backup shares a thread with the pages. */
export async function sqliteFingerprints(connection: Sqlite.Database): Promise<Fingerprints> {
  const prints = new Fingerprints();
  async function eachRow(sql: string, take: (row: Value[]) => void) {
    let count = 0;
    for (const row of connection.prepare<[], Value[]>(sql).raw().iterate()) {
      take(row);
      if (++count % 200 === 0) await nextTurn();
    }
  }
  for (const { name, columns } of tablesOf(connection))
    await eachRow(`SELECT ${columns.join()} FROM main.${name}`, (row) => prints.addRow(name, row));
  await eachRow('SELECT rowid, terms FROM main.search_index', ([id, terms]) =>
    prints.addDocument(Number(id), withoutVolume(String(terms)).split(' ')),
  );
  return prints;
}
