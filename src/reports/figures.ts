import { phrase, t } from '../platform/messages/message.ts';
import type { Counts } from './procedures.ts';
import type { Column } from './tables.ts';

const sum = <T>(rows: T[], value: (row: T) => number) =>
  rows.reduce((total, row) => total + value(row), 0);

/** By nearest rank: the shortest time within which at least that share of the tickets fell. */
function percentiles(rows: Counts['filed']) {
  const timed = rows
    .filter(({ minutes }) => minutes !== null)
    .sort((a, b) => (a.minutes ?? 0) - (b.minutes ?? 0));
  const count = sum(timed, ({ total }) => total);
  const at = (percent: number) => {
    let passed = 0;
    return timed.find(({ total }) => (passed += total) * 100 >= count * percent)?.minutes ?? null;
  };
  return [at(50), at(90)] as const;
}

function shareMet(rows: Counts['filed']): number | null {
  const judged = sum(rows, ({ met, total }) => (met === null ? 0 : total));
  return judged > 0
    ? Math.round((100 * sum(rows, ({ met, total }) => (met ? total : 0))) / judged)
    : null;
}

/** Replies are judged on the tickets filed in the period; the rest on those resolved in it. */
export function figuresOf({ filed, resolved, spent }: Counts) {
  const [[replyMedian, reply90], [resolveMedian, resolve90]] = [
    percentiles(filed),
    percentiles(resolved),
  ];
  const rated = sum(resolved, (row) => row.rated);
  return {
    filed: sum(filed, ({ total }) => total),
    resolved: sum(resolved, ({ total }) => total),
    replyMedian,
    reply90,
    resolveMedian,
    resolve90,
    replyMet: shareMet(filed),
    resolveMet: shareMet(resolved),
    reopened: sum(resolved, ({ reopened }) => reopened),
    rating: rated > 0 ? Math.round((10 * sum(resolved, ({ stars }) => stars)) / rated) / 10 : null,
    spent: sum(spent, ({ minutes }) => minutes),
  };
}

export type Figures = ReturnType<typeof figuresOf>;

export function grouped(counts: Counts): Map<number | string | null, Counts> {
  const groups = new Map<number | string | null, Counts>();
  for (const set of ['filed', 'resolved', 'spent'] as const) {
    for (const row of counts[set]) {
      const key = row.itemId ?? row.answer;
      const group = groups.get(key) ?? { filed: [], resolved: [], spent: [] };
      groups.set(key, group);
      (group[set] as (typeof row)[]).push(row);
    }
  }
  return groups;
}

export interface Measure extends Column {
  /** Whether its tickets are those filed or those resolved in the period, and which of them. */
  of?: 'filed' | 'resolved';
  flag?: string;
}

export const MEASURES: Record<keyof Figures, Measure> = {
  filed: { label: t('Filed'), tip: phrase('{row}: {count, number} filed'), of: 'filed' },
  resolved: {
    label: t('Resolved'),
    tip: phrase('{row}: {count, number} resolved'),
    of: 'resolved',
  },
  replyMedian: { label: t('First reply, median'), unit: 'minutes', of: 'filed' },
  reply90: { label: t('First reply, 90%'), unit: 'minutes', of: 'filed' },
  resolveMedian: { label: t('Resolution, median'), unit: 'minutes', of: 'resolved' },
  resolve90: { label: t('Resolution, 90%'), unit: 'minutes', of: 'resolved' },
  replyMet: {
    label: t('First reply SLA met'),
    csvLabel: 'Replies on time',
    unit: 'percent',
    of: 'filed',
    flag: 'late-reply',
  },
  resolveMet: {
    label: t('Resolution SLA met'),
    csvLabel: 'Resolved on time',
    unit: 'percent',
    of: 'resolved',
    flag: 'late',
  },
  reopened: { label: t('Reopened'), of: 'resolved', flag: 'reopened' },
  rating: {
    label: t('CSAT rating, out of 5'),
    csvLabel: 'Rating, out of 5',
    of: 'resolved',
    flag: 'rated',
  },
  spent: { label: t('Time spent'), unit: 'minutes' },
};
