import { readFile as readText } from 'node:fs/promises';
import { z } from 'zod';
import { InvalidInput } from '../../platform/errors.ts';
import { readFile } from '../../platform/files/files.ts';
import { pathOf } from '../../platform/files/store.ts';
import { draftIds } from '../../platform/files/uploads.ts';
import { t } from '../../platform/messages/message.ts';
import { packed } from '../../platform/messages/records.ts';
import type { Services } from '../../platform/services.ts';
import { isTimeZone } from '../../platform/util/time.ts';
import { line, nameField, paragraphs } from '../../platform/web/fields.ts';
import { parse, type Typed } from '../../platform/web/forms.ts';
import type { SignedIn } from '../../platform/web/user.ts';
import type { Hours } from './calendar.ts';
import { importedHolidays, typedHolidays } from './holidays.ts';
import { shiftsField, shownShifts } from './shifts.ts';

/** The names of the form's fields. */
const WEEKDAYS = ['Monday', 'Tuesday', 'Wednesday', 'Thursday', 'Friday', 'Saturday', 'Sunday'];
const MAX_HOLIDAYS = 2000;

const weekForm = z.object(Object.fromEntries(WEEKDAYS.map((day) => [day, shiftsField])));
const calendarForm = z.object({
  name: nameField,
  timeZone: line(t('Time zone'), 60).refine(isTimeZone, packed(t('Choose a time zone'))),
  holidays: paragraphs(t('Holidays'), 200_000),
});

/** A field for each weekday, with a `sample` date to take its label from. */
export function weekFields(shifts: Hours['shifts'] | undefined) {
  return WEEKDAYS.map((name, at) => ({
    name,
    sample: new Date(Date.UTC(2024, 0, 1 + at)),
    value: shownShifts(shifts?.[at] ?? (at < 5 ? [[540, 1020]] : [])),
  }));
}

export async function readCalendar(services: Services, by: SignedIn, typed: Typed) {
  const [input, week] = [parse(calendarForm, typed), parse(weekForm, typed)];
  const shifts = WEEKDAYS.map((day) => week[day] ?? []);
  if (shifts.flat().length === 0)
    throw new InvalidInput({ Monday: t('Enter the hours of at least one day') });

  const all = typedHolidays(input.holidays);
  for (const id of draftIds(typed)) {
    const { storedAs } = await readFile(services, by, id);
    const text = await readText(pathOf(services.config, storedAs), 'utf8');
    const imported = await importedHolidays(text, services.now().getUTCFullYear());
    all.push(...imported.slice(0, 10 * MAX_HOLIDAYS));
  }
  const holidays = [...new Map(all.map((one) => [one.day, one])).values()].sort((a, b) =>
    a.day.localeCompare(b.day),
  );
  if (holidays.length > MAX_HOLIDAYS)
    throw new InvalidInput({
      holidays: t('A calendar has at most {max} holidays', { max: MAX_HOLIDAYS }),
    });
  return { ...input, shifts, holidays };
}
