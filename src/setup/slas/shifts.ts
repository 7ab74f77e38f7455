/** A day's working hours, as they are typed. */
import { t } from '../../platform/messages/message.ts';
import { packed } from '../../platform/messages/records.ts';
import { line } from '../../platform/web/fields.ts';

/** `9-12:30, 13:30-17`; one that ends before it starts runs overnight. */
export const shiftsField = line(t('Hours'), 200).transform((text, context) =>
  text
    .split(',')
    .filter((shift) => shift.trim())
    .map((shift): [number, number] => {
      const [, ...parts] =
        /^\s*(\d\d?)(?:[:.]([0-5]\d))?\s*[-–]\s*(\d\d?)(?:[:.]([0-5]\d))?\s*$/.exec(shift) ?? [];
      const [from, to] = [0, 2].map(
        (at) => Number(parts[at]) * 60 + Number(parts[at + 1] ?? 0),
      ) as [number, number];
      if (!(from < 1440 && to <= 1440))
        context.addIssue(packed(t('Write hours like 09:00-12:30, 13:30-17:00')));
      return [from, to > from ? to : to + 1440];
    }),
);

const clockTime = (at: number) =>
  [Math.floor(at > 1440 ? at / 60 - 24 : at / 60), at % 60]
    .map((part) => String(part).padStart(2, '0'))
    .join(':');

export const shownShifts = (shifts: [number, number][]) =>
  shifts.map((shift) => shift.map(clockTime).join('-')).join(', ');
