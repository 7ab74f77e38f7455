/** A report is a list of tables. The page draws each with its chart, and offers it as CSV. */

export interface Cell {
  value: number | null;
  /** The page that lists what it counts. */
  path?: string;
}

export interface ReportTable {
  id: string;
  title: string;
  /** The heading of the first column. */
  by: string;
  columns: { label: string; unit?: 'minutes' | 'percent' | 'money' }[];
  rows: { label: string; cells: Cell[] }[];
  /** Which way its first `drawn` columns are charted. */
  chart?: 'columns' | 'bars';
  drawn?: number;
}
