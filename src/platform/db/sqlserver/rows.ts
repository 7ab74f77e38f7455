/** Reads whole tables, row by row, with their values as SQLite would hold them. */
import type mssql from 'mssql';
import { Fingerprints, type Value } from '../fingerprints.ts';
import type { SnapshotTable } from '../snapshot.ts';

export const listed = (columns: string[]) => columns.map((name) => `[${name}]`).join(', ');

export function eachRow(
  transaction: mssql.Transaction,
  sql: string,
  take: (row: Value[]) => void,
): Promise<void> {
  return new Promise((resolve, reject) => {
    const request = Object.assign(transaction.request(), { stream: true, arrayRowMode: true });
    let failure: Error | undefined;
    request.on('error', (error: Error) => (failure ??= error));
    request.on('done', () => (failure ? reject(failure) : resolve()));
    request.on('row', (row: (Value | Date | boolean)[]) => {
      try {
        if (!failure)
          take(
            row.map((value) =>
              value instanceof Date || typeof value === 'boolean' ? Number(value) : value,
            ),
          );
      } catch (error) {
        failure = error as Error;
      }
    });
    void request.query(sql);
  });
}

/** The terms are read as they are stored, so this does not share a fault with their copying. */
export async function serverFingerprints(
  transaction: mssql.Transaction,
  tables: SnapshotTable[],
): Promise<Fingerprints> {
  const prints = new Fingerprints();
  for (const { name, columns } of tables) {
    await eachRow(transaction, `SELECT ${listed(columns)} FROM dbo.[${name}]`, (row) =>
      prints.addRow(name, row),
    );
  }
  let document = { id: 0, terms: [] as string[] };
  const sql = 'SELECT document_id, term FROM dbo.search_term ORDER BY document_id';
  await eachRow(transaction, sql, ([id, term]) => {
    if (id !== document.id) {
      prints.addDocument(document.id, document.terms);
      document = { id: Number(id), terms: [] };
    }
    document.terms.push(String(term));
  });
  prints.addDocument(document.id, document.terms);
  return prints;
}
