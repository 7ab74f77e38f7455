/**
 * The search index is divided into volumes by ticket number, so that a search can start with the
 * newest and stop when it has enough. SQL Server keeps the volume in a column. SQLite's index has
 * only terms, so there each term begins with it.
 */

/** The same number stands in the definition of `dbo.search_term`. */
const VOLUME = 32_768;

/** Posts have negative ids, and belong to the first volume. */
export function volumeOf(documentId: number): number {
  return Math.floor(Math.max(0, documentId) / VOLUME);
}

/** Terms that are separated by spaces, as SQLite stores them: each after a space and its volume. */
export function withVolume(terms: string, documentId: number): string {
  return terms && ` ${terms}`.replaceAll(' ', ` ${volumeOf(documentId)}`);
}

export function withoutVolume(stored: string): string {
  return stored.replace(/ \d+/g, ' ').trimStart();
}
