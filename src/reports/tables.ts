/** A report is a list of tables. The page draws each with its chart, and offers it as CSV. */
import type { Message, Phrase, Words } from '../platform/messages/message.ts';
import { CSV_START, csvLine } from '../platform/web/csv.ts';

export interface Cell {
  value: number | null;
  /** The page that lists what it counts. */
  path?: string;
}

export interface Column {
  label: Message;
  /** Where the page's label has changed, because spreadsheets refer to the CSV's. */
  csvLabel?: string;
  unit?: 'minutes' | 'percent' | 'money';
  /** What one of its bars says in a chart of columns. */
  tip?: Phrase<'row' | 'count'>;
}

export interface ReportTable {
  id: string;
  title: Message;
  /** The heading of the first column. */
  by: Words;
  columns: Column[];
  rows: { label: Words; cells: Cell[] }[];
  /** Which way its first `drawn` columns are charted. */
  chart?: 'columns' | 'bars';
  drawn?: number;
}

/** In English, whatever the reader's language. */
export function asCsv({ by, columns, rows }: ReportTable, currency: string): string {
  const units = { minutes: ' (minutes)', percent: ' (%)', money: ` (${currency})` };
  const headings = columns.map(
    ({ label, csvLabel, unit }) => (csvLabel ?? String(label)) + (unit ? units[unit] : ''),
  );
  const lines = [
    [String(by), ...headings],
    ...rows.map(({ label, cells }) => [String(label), ...cells.map(({ value }) => value)]),
  ];
  return CSV_START + lines.map(csvLine).join('');
}
