import { readFile as readText } from 'node:fs/promises';
import type { Request, Router } from 'express';
import { z } from 'zod';
import type { Caller } from '../../platform/db/database.ts';
import { InvalidInput } from '../../platform/errors.ts';
import { readFile } from '../../platform/files/files.ts';
import { pathOf } from '../../platform/files/store.ts';
import { draftIds } from '../../platform/files/uploads.ts';
import { phrase, t } from '../../platform/messages/message.ts';
import type { Services } from '../../platform/services.ts';
import { counted } from '../../platform/util/text.ts';
import { isTimeZone, timeZones } from '../../platform/util/time.ts';
import { duration } from '../../platform/web/dates.ts';
import { choice, line, minutes, nameField, paragraphs } from '../../platform/web/fields.ts';
import { parse, typedIn } from '../../platform/web/forms.ts';
import { listPages } from '../../platform/web/list-pages.ts';
import { actor } from '../../platform/web/user.ts';
import { loadLists } from '../lists/lists.ts';
import { importedHolidays, typedHolidays } from './holidays.ts';
import { slaKinds } from './kinds.ts';
import { calendars, policies } from './policies.ts';
import { deadlinesReconsider } from './procedures.ts';

const WEEKDAYS = ['Monday', 'Tuesday', 'Wednesday', 'Thursday', 'Friday', 'Saturday', 'Sunday'];
const MAX_HOLIDAYS = 2000;

/** `9-12:30, 13:30-17`; one that ends before it starts runs overnight. */
const shiftsField = line('hours', 200).transform((text, context) =>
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
        context.addIssue('Write hours like 09:00-12:30, 13:30-17:00');
      return [from, to > from ? to : to + 1440];
    }),
);

const clockTime = (at: number) =>
  [Math.floor(at > 1440 ? at / 60 - 24 : at / 60), at % 60]
    .map((part) => String(part).padStart(2, '0'))
    .join(':');
const shownShifts = (shifts: [number, number][]) =>
  shifts.map((shift) => shift.map(clockTime).join('-')).join(', ');

const weekForm = z.object(Object.fromEntries(WEEKDAYS.map((day) => [day, shiftsField])));
const calendarForm = z.object({
  name: nameField,
  timeZone: line('time zone', 60).refine(isTimeZone, 'Choose a time zone'),
  holidays: paragraphs('holidays', 200_000),
});

const picked = choice('Choose from the list').transform((id) => id ?? null);
const policyForm = z
  .object({
    name: nameField,
    queueId: picked,
    priorityId: picked,
    calendarId: picked,
    reply: minutes('first reply', 2000),
    resolve: minutes('resolution', 2000),
    warn: minutes('warning', 2000),
  })
  .refine(({ reply, resolve }) => reply + resolve > 0, {
    path: ['reply'],
    error: 'Set at least one target',
  });

export function slaRoutes(router: Router, services: Services): void {
  const { config, now } = services;
  const changed = async (tx: Caller) => {
    const known = (await calendars.read(tx)).map(({ id }) => id);
    const stranded = (await policies.read(tx)).find(
      ({ calendarId }) => calendarId && !known.includes(calendarId),
    );
    if (stranded)
      throw new InvalidInput({
        calendarId: `The service level “${stranded.name}” needs its calendar`,
      });
    await tx.call(deadlinesReconsider, { now: now() });
  };

  async function readCalendar(req: Request) {
    const [input, week] = [parse(calendarForm, req.body), parse(weekForm, req.body)];
    const shifts = WEEKDAYS.map((day) => week[day] ?? []);
    if (shifts.flat().length === 0)
      throw new InvalidInput({ Monday: 'Enter the hours of at least one day' });
    const all = typedHolidays(input.holidays);
    for (const id of draftIds(typedIn(req))) {
      const text = await readText(
        pathOf(config, (await readFile(services, actor(req), id)).storedAs),
        'utf8',
      );
      all.push(
        ...(await importedHolidays(text, now().getUTCFullYear())).slice(0, 10 * MAX_HOLIDAYS),
      );
    }
    const holidays = [...new Map(all.map((one) => [one.day, one])).values()].sort((a, b) =>
      a.day.localeCompare(b.day),
    );
    if (holidays.length > MAX_HOLIDAYS)
      throw new InvalidInput({ holidays: `A calendar has at most ${MAX_HOLIDAYS} holidays` });
    return { ...input, shifts, holidays };
  }

  listPages(router, services, {
    list: calendars,
    path: '/admin/calendars',
    words: {
      one: slaKinds('calendar'),
      add: t('Add a calendar'),
      empty: t('Add the first calendar.'),
      question: t('Delete this calendar?'),
      taken: phrase('There is already a calendar called “{name}”'),
    },
    changed,
    read: readCalendar,
    describe: (items) =>
      items.map(
        ({ timeZone, shifts, holidays }) =>
          `${duration(shifts.flat().reduce((sum, [from, to]) => sum + to - from, 0))} a week in ${timeZone}, and ${counted(holidays.length, 'holiday')}`,
      ),
    fields: (item) => ({
      view: 'setup/slas/calendar',
      data: {
        item,
        zone: item?.timeZone ?? config.TIME_ZONE,
        zones: timeZones(item?.timeZone ?? config.TIME_ZONE),
        week: WEEKDAYS.map((day, at) => [
          day,
          shownShifts(item?.shifts[at] ?? (at < 5 ? [[540, 1020]] : [])),
        ]),
      },
    }),
  });
  listPages(router, services, {
    list: policies,
    path: '/admin/service-levels',
    words: {
      one: slaKinds('sla'),
      add: t('Add a service level'),
      empty: t('Add the first service level.'),
      question: t('Delete this service level?'),
      taken: phrase('There is already a service level called “{name}”'),
    },
    changed,
    fields: async (item) => ({
      view: 'setup/slas/policy',
      data: {
        item,
        lists: await loadLists(services),
        calendars: await calendars.load(services),
      },
    }),
    async describe(items) {
      const lists = await loadLists(services);
      return items.map(({ queueId, priorityId, reply, resolve }) => {
        const targets = [
          reply > 0 && `a first reply in ${duration(reply)}`,
          resolve > 0 && `resolved in ${duration(resolve)}`,
        ];
        return `${lists.nameOf(priorityId) ?? 'Any'} priority in ${lists.queue(queueId)?.name ?? 'any queue'}: ${targets.filter(Boolean).join(', ')}`;
      });
    },
    async read(req, old) {
      const input = parse(policyForm, req.body);
      const twin = (await policies.load(services)).find(
        ({ id, queueId, priorityId }) =>
          id !== old?.id && queueId === input.queueId && priorityId === input.priorityId,
      );
      if (twin)
        throw new InvalidInput({
          priorityId: `“${twin.name}” already covers that queue and priority`,
        });
      return input;
    },
  });
}
