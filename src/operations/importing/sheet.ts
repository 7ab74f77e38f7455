/** A file's header and rows, without the title above them or the footer below. */
import { open } from 'node:fs/promises';
import { InvalidInput } from '../../platform/errors.ts';
import { t } from '../../platform/messages/message.ts';
import { isTimeZone } from '../../platform/util/time.ts';
import { headerKey, keysOf, mapColumns, type Fields } from './columns.ts';
import { csvRows, type Row } from './csv.ts';
import { orderOf, type DateOrder } from './dates.ts';
import { xlsxRows } from './xlsx.ts';

const MAX_COLUMNS = 2000;
const HEADER_WITHIN = 20;
const FOOTER =
  /^(time ?zone|total|generated|exported|printed|page \d|\(?\d+ (rows?|records?|tickets?|items?)\b)/i;

export type Sheet = Awaited<ReturnType<typeof openSheet>>;

const filled = (cells: string[]) => cells.filter((cell) => cell.trim() !== '');

async function rowsOf(path: string, score: (cells: string[]) => number) {
  const file = await open(path);
  const { buffer, bytesRead } = await file.read(Buffer.alloc(65_536)).finally(() => file.close());
  const magic = buffer.toString('hex', 0, 4);
  if (magic === 'd0cf11e0')
    throw new InvalidInput({
      '': t('This is an old or protected Excel file. Save it as .xlsx or CSV'),
    });
  return magic === '504b0304'
    ? () => xlsxRows(path)
    : csvRows(path, buffer.subarray(0, bytesRead), score);
}

/** Reads the whole file once, so that what can't be imported is refused before anything is. */
export async function openSheet(path: string, fields: Fields, chosen: Map<string, string>) {
  const known = new Set([
    ...chosen.keys(),
    ...Object.entries(fields).flatMap(([name, field]) => keysOf(name, field)),
  ]);
  // Among unknown headers, the row with the most cells that are words is the likeliest.
  const score = (cells: string[]) =>
    cells.filter((cell) => known.has(headerKey(cell))).length * MAX_COLUMNS +
    cells.filter((cell) => /^\D{1,40}$/.test(cell)).length;
  const all = await rowsOf(path, score);

  const top: Row[] = [];
  for await (const row of all()) {
    if (filled(row.cells).length > 0 && !/^(sep=|#TYPE )/i.test(row.cells[0] ?? '')) top.push(row);
    if (top.length === HEADER_WITHIN) break;
  }
  const named = top.filter(({ cells }) => score(cells) >= MAX_COLUMNS);
  const header =
    named.find(({ cells }) => score(cells) >= 2 * MAX_COLUMNS) ??
    named.find(({ cells }) => filled(cells).length > 1) ??
    named[0] ??
    top.find(({ cells }) => filled(cells).length > 1) ??
    top[0];
  if (!header) throw new InvalidInput({ '': t('The file is empty') });
  if (header.cells.length > MAX_COLUMNS)
    throw new InvalidInput({
      '': t('A file can have {max, number} columns', { max: MAX_COLUMNS }),
    });
  const headers = header.cells.map((cell) => cell.trim());
  const columns = mapColumns(headers, fields, chosen);

  const isData = ({ line, cells }: Row) =>
    line > header.line && cells.some((cell, at) => cell.trim() && cell.trim() !== headers[at]);
  const dated = columns.flatMap((name, at) => (fields[name]?.isDate ? [at] : []));
  const examples = new Map<DateOrder | 'either' | undefined, string>();
  const samples = headers.map(() => '');
  let [count, previous] = [0, header.line];
  let footer: Row[] = [];
  for await (const row of all()) {
    if (!isData(row)) continue;
    const [first = '', ...others] = filled(row.cells);
    const apart = footer.length > 0 || row.line > previous + 1;
    const isLone =
      headers.length > 1 &&
      (others.length === 0 || (others.length === 1 && /^(total|time ?zone):?$/i.test(first)));
    if (
      isLone &&
      (FOOTER.test(first) || (apart && row.cells[0] === first && row.cells.length < headers.length))
    )
      footer.push(row);
    else footer = [];
    count++;
    previous = row.line + (row.cells.join().match(/\r\n?|\n/g)?.length ?? 0);
    for (const at of dated) if (row.cells[at]) examples.set(orderOf(row.cells[at]), row.cells[at]);
    if (count <= HEADER_WITHIN && footer.length === 0)
      row.cells.forEach((cell, at) => (samples[at] ||= cell));
  }

  const footers = footer.map(({ cells }) => filled(cells).join(' '));
  const zone = footers
    .map((text) => /^time ?zone:? *(\S+)/i.exec(text)?.[1] ?? '')
    .find((name) => name && isTimeZone(name));
  const proven = (['dmy', 'mdy'] as const).filter((order) => examples.has(order));
  return {
    headers,
    columns,
    samples,
    footers,
    zone,
    count: count - footer.length,
    order: proven.length === 1 ? proven[0] : undefined,
    /** A date that reads as two days, when nothing else in the file says which. */
    doubt: proven.length === 1 ? undefined : (examples.get('either') ?? examples.get('mdy')),
    async *rows(): AsyncGenerator<Row> {
      for await (const row of all())
        if (isData(row) && row.line < (footer[0]?.line ?? Infinity)) yield row;
    },
  };
}
