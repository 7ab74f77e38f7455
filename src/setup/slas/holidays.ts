import { Explained, InvalidInput } from '../../platform/errors.ts';
import { t } from '../../platform/messages/message.ts';
import { clipped } from '../../platform/util/text.ts';
import { isDay } from '../../platform/util/time.ts';

export interface Holiday {
  day: string;
  name: string;
}

/** A line each: `2031-12-25 Christmas`. */
export function typedHolidays(text: string): Holiday[] {
  return text
    .split('\n')
    .filter((line) => line.trim())
    .map((line) => {
      const [day = '', ...name] = line.trim().split(/\s+/);
      if (!isDay(day))
        throw new InvalidInput({
          holidays: t('“{line}” must start with a date such as 2031-12-25', {
            line: clipped(line, 40),
          }),
        });
      return { day, name: clipped(name.join(' '), 100) };
    });
}

/** Every day of every event from last year to ten years on, repeating ones included. */
export async function importedHolidays(ics: string, thisYear: number): Promise<Holiday[]> {
  const { default: ICAL } = await import('ical.js');
  const holidays: Holiday[] = [];
  let steps = 0;
  try {
    for (const component of new ICAL.Component(
      ICAL.parse(ics.trim()) as unknown[],
    ).getAllSubcomponents('vevent')) {
      const event = new ICAL.Event(component);
      const days = Math.min(Math.max(1, Math.round(event.duration.toSeconds() / 86_400)), 60);
      const starts = event.iterator();
      const next = () => starts.next() as typeof event.startDate | undefined;
      for (let start = next(); start && start.year <= thisYear + 10; start = next()) {
        if (++steps > 20_000) throw new Explained(t('it has too many events'));
        for (let later = 0; later < days && start.year >= thisYear - 1; later++) {
          const day = new Date(Date.UTC(start.year, start.month - 1, start.day + later))
            .toISOString()
            .slice(0, 10);
          holidays.push({
            day,
            name: clipped(event.summary || '', 100).replace(/\s+/g, ' '),
          });
        }
      }
    }
  } catch (error) {
    const reason =
      error instanceof Explained ? error.words : clipped((error as Error).message, 100);
    throw new InvalidInput({
      upload: t('That is not a calendar file that can be read: {reason}', { reason }),
    });
  }
  if (holidays.length === 0)
    throw new InvalidInput({ upload: t('That calendar file has no events from last year on') });
  return holidays;
}
