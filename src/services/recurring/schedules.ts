import { DateTime } from 'luxon';
import { z } from 'zod';
import type { StoredReference } from '../../people/hooks.ts';
import { storedList } from '../../platform/db/stored-list.ts';
import { t } from '../../platform/messages/message.ts';
import type { Services } from '../../platform/services.ts';
import { oneOf } from '../../platform/web/fields.ts';

export const EVERY = {
  day: t('Every day'),
  weekday: t('Every weekday'),
  week: t('Every week'),
  month: t('Every month'),
  quarter: t('Every quarter'),
  year: t('Every year'),
} as const;
export const every = oneOf(Object.keys(EVERY) as (keyof typeof EVERY)[], t('Choose how often'));

const schedule = z.object({
  name: z.string(),
  description: z.string(),
  categoryId: z.number(),
  requesterId: z.number(),
  every,
  first: z.string(),
  time: z.string(),
  active: z.boolean(),
  /** Nothing is filed for a time before it was last saved. */
  savedAt: z.number(),
});
type Schedule = z.output<typeof schedule>;

export const schedules = storedList('recurring-tickets', schedule);

/** The last time that has come, and the next. Each is counted from the first, so the 31st stays the 31st. */
export function timesOf({ first, time, every: step }: Schedule, zone: string, now: Date) {
  const start = DateTime.fromISO(`${first}T${time}`, { zone });
  const unit = step === 'weekday' ? 'day' : step;
  const passed = Math.floor(DateTime.fromJSDate(now, { zone }).diff(start, unit).as(unit));
  const near = [...Array(9).keys()]
    .map((at) => Math.max(0, passed - 4) + at)
    .map((count) => start.plus({ [unit]: count }));
  const times = near
    .filter(({ weekday }) => step !== 'weekday' || weekday <= 5)
    .map((one) => one.toMillis());
  return {
    last: times.findLast((one) => one <= now.getTime()),
    next: times.find((one) => one > now.getTime()),
  };
}

export async function schedulesNaming(
  { db }: Services,
  personId: number,
): Promise<StoredReference[]> {
  const own = (await schedules.read(db)).filter(({ requesterId }) => requesterId === personId);
  return own.map((schedule) => ({
    name: t('the recurring ticket “{name}”', { name: schedule.name }),
    moveTo: (requesterId) => schedules.save(db, { ...schedule, requesterId }, schedule.id),
  }));
}
