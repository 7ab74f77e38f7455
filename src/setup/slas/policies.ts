import { z } from 'zod';
import type { Caller } from '../../platform/db/database.ts';
import { cachedSetup } from '../../platform/db/setup-cache.ts';
import { storedList } from '../../platform/db/stored-list.ts';
import { InvalidInput } from '../../platform/errors.ts';
import { t } from '../../platform/messages/message.ts';
import { Calendar } from './calendar.ts';
import { deadlinesReconsider } from './procedures.ts';

const calendar = z.object({
  name: z.string(),
  timeZone: z.string(),
  shifts: z.array(z.array(z.tuple([z.number(), z.number()]))),
  holidays: z.array(z.object({ day: z.string(), name: z.string() })),
});

/** Targets are in working minutes; 0 means none. */
const policy = z.object({
  name: z.string(),
  queueId: z.number().nullable(),
  priorityId: z.number().nullable(),
  /** Without one, all hours count. */
  calendarId: z.number().nullable(),
  reply: z.number(),
  resolve: z.number(),
  warn: z.number(),
});

export const calendars = storedList('calendars', calendar);
export const policies = storedList('service-levels', policy);

export type Policy = z.output<typeof policy> & { calendar?: Calendar };

/** Returns a function that finds a ticket's policy: its queue's before its priority's, and both before either. */
export const loadPolicies = cachedSetup(async (db) => {
  const hours = new Map(
    (await calendars.read(db)).map((one) => [
      one.id,
      new Calendar({ ...one, holidays: one.holidays.map(({ day }) => day) }),
    ]),
  );
  const weight = ({ queueId, priorityId }: Policy) => (queueId ? 2 : 0) + (priorityId ? 1 : 0);
  const all = (await policies.read(db))
    .map((one) => ({ ...one, calendar: hours.get(one.calendarId ?? 0) }))
    .sort((a, b) => weight(b) - weight(a));
  return (queueId: number, priorityId: number): Policy | undefined =>
    all.find(
      (one) =>
        (one.queueId ?? queueId) === queueId && (one.priorityId ?? priorityId) === priorityId,
    );
});

/** Call it with each change of an SLA or a calendar. It refuses one that leaves an SLA without its calendar. */
export async function reconsiderDeadlines(tx: Caller, now: Date): Promise<void> {
  const known = (await calendars.read(tx)).map(({ id }) => id);
  const stranded = (await policies.read(tx)).find(
    ({ calendarId }) => calendarId && !known.includes(calendarId),
  );
  if (stranded)
    throw new InvalidInput({
      calendarId: t('The SLA “{name}” needs its calendar', { name: stranded.name }),
    });
  await tx.call(deadlinesReconsider, { now });
}
