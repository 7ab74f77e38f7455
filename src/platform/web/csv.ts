/** CSV as Excel reads it: with a byte-order mark, and with no cell that it would run. */

export const CSV_START = '\uFEFF';

/** An apostrophe is put before such text. Text that has one there already gets another, so that it can be taken off again. */
const FORMULA = /^'*[\s]*[=+\-@＝＋－＠]|^'*[\t\r]/;

export type CsvCell = string | number | null | undefined;

export function csvLine(cells: CsvCell[]): string {
  const written = cells.map((cell) => {
    if (typeof cell !== 'string') return String(cell ?? '');
    const text = FORMULA.test(cell) ? `'${cell}` : cell;
    return /[",;\t\r\n]|^ | $/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
  });
  return `${written.join(',')}\r\n`;
}

export function withoutApostrophe(cell: string): string {
  return cell.startsWith("'") && FORMULA.test(cell) ? cell.slice(1) : cell;
}
