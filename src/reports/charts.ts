import type { ReportTable } from './tables.ts';

const [FLOOR, HEIGHT] = [170, 160];
/** The percentage of the width that is left for the scale. */
const MARGIN = 7;
const MAX_BARS = 12;

/** Across, positions are percentages, so the chart fills its card while its text keeps its size. */
function columnsOf({ rows, columns, drawn = 1 }: ReportTable) {
  const series = columns.slice(0, drawn).map(({ label }) => label);
  const values = rows.map(({ cells }) => cells.slice(0, drawn).map(({ value }) => value ?? 0));
  const highest = Math.max(1, ...values.flat());
  const step = 2 * 10 ** Math.floor(Math.log10(highest));
  const top = Math.ceil(highest / step) * step;
  const slot = (100 - MARGIN) / rows.length;
  const yOf = (value: number) => FLOOR - (HEIGHT * value) / top;

  const groups = rows.map(({ label }, row) => ({
    label: row % Math.ceil(rows.length / 4) === 0 ? label : undefined,
    x: MARGIN + slot * row,
    bars: (values[row] ?? []).map((value, at) => ({
      title: columns[at]?.tip?.({ row: label, count: value }),
      box: {
        x: `${(MARGIN + slot * (row + 0.12 + (0.76 * at) / drawn)).toFixed(2)}%`,
        width: `${((0.72 * slot) / drawn).toFixed(2)}%`,
        y: yOf(value),
        height: FLOOR - yOf(value),
      },
    })),
  }));
  return { series, groups, scale: [0, top / 2, top].map((value) => ({ value, y: yOf(value) })) };
}

function barsOf({ rows, columns: [column] }: ReportTable) {
  const shown = rows.slice(0, MAX_BARS);
  const highest = Math.max(1, ...shown.map(({ cells }) => cells[0]?.value ?? 0));
  const bars = shown.map(({ label, cells: [cell] }) => ({
    label,
    cell: { ...cell, ...column },
    width: ((100 * (cell?.value ?? 0)) / highest).toFixed(1),
  }));
  return { bars };
}

/** Adds what the view of its chart draws. */
export function withDrawing(table: ReportTable) {
  const draw = table.chart && { columns: columnsOf, bars: barsOf }[table.chart];
  return { ...table, drawing: draw?.(table) };
}
