import { DateTime } from 'luxon';
import { z } from 'zod';
import { InvalidInput } from '../platform/errors.ts';
import { t, type Words } from '../platform/messages/message.ts';
import { dayOf, startOfDay } from '../platform/util/time.ts';
import { day } from '../platform/web/fields.ts';
import { parse } from '../platform/web/forms.ts';

/** Whole days in the desk's time zone, from the first to the last. */
export interface Period {
  label: Words;
  from: string;
  to: string;
  startsAt: Date;
  endsAt: Date;
}

export const later = (from: string, days: number) =>
  DateTime.fromISO(from, { zone: 'UTC' }).plus({ days }).toISODate() ?? '';

function periodOf(from: string, to: string, zone: string, label: Words = ''): Period {
  return { label, from, to, startsAt: startOfDay(from, zone), endsAt: startOfDay(to, zone, 1) };
}

/** The last 30 days, unless the address names others. */
export function periodAsked(query: unknown, zone: string, now: Date): Period {
  const asked = parse(z.object({ from: day(t('First day')), to: day(t('Last day')) }), query);
  const to = asked.to || dayOf(now, zone);
  const from = asked.from || later(to, -29);
  if (from > to) throw new InvalidInput({ from: t('The first day must not be after the last') });
  if (from < later(to, -3660))
    throw new InvalidInput({ from: t('A report covers ten years at most') });
  return periodOf(from, to, zone);
}

/** Days, weeks or months, whichever makes a chart that can be read. */
export function stepsOf({ from, to }: Period, zone: string, locale: string): Period[] {
  const [first, last] = [from, to].map((one) => DateTime.fromISO(one, { zone: 'UTC', locale })) as [
    DateTime,
    DateTime,
  ];
  const days = last.diff(first, 'days').days;
  const unit = days <= 45 ? 'day' : days <= 200 ? 'week' : 'month';
  const steps: Period[] = [];
  for (let start = first; start <= last; start = start.startOf(unit).plus({ [unit]: 1 })) {
    const end = DateTime.min(start.endOf(unit), last);
    steps.push(
      periodOf(
        start.toISODate() ?? '',
        end.toISODate() ?? '',
        zone,
        start.toLocaleString({ month: 'short', [unit === 'month' ? 'year' : 'day']: 'numeric' }),
      ),
    );
  }
  return steps;
}

/** The days on which tickets of each age were filed, youngest first. */
export function agesAt(now: Date, zone: string): Period[] {
  const ago = (days: number) => later(dayOf(now, zone), -days);
  return [
    periodOf(ago(0), ago(0), zone, t('Today')),
    periodOf(ago(3), ago(1), zone, t('1 to 3 days')),
    periodOf(ago(7), ago(4), zone, t('4 to 7 days')),
    periodOf(ago(30), ago(8), zone, t('8 to 30 days')),
    periodOf('1900-01-01', ago(31), zone, t('Older')),
  ];
}
