import { DAY, HOUR, MINUTE } from '../time.ts';

/** Dates as a reader in one time zone sees them. */
export class Dates {
  readonly #day: Intl.DateTimeFormat;
  readonly #moment: Intl.DateTimeFormat;

  constructor(readonly timeZone: string) {
    const day = { timeZone, day: 'numeric', month: 'short', year: 'numeric' } as const;
    const time = { hour: '2-digit', minute: '2-digit', timeZoneName: 'short' } as const;
    this.#day = new Intl.DateTimeFormat('en-GB', day);
    this.#moment = new Intl.DateTimeFormat('en-GB', { ...day, ...time });
  }

  day(date: Date): string {
    return this.#day.format(date);
  }

  moment(date: Date): string {
    return this.#moment.format(date);
  }

  /** "5 min ago" or "in 2 days", and the day itself when that is over a week away. */
  relative(date: Date, now: Date): string {
    const distance = Math.abs(now.getTime() - date.getTime());
    if (distance < MINUTE) return 'just now';
    if (distance >= 7 * DAY) return this.day(date);
    return date < now ? `${span(distance)} ago` : `in ${span(distance)}`;
  }
}

export function span(milliseconds: number): string {
  if (milliseconds < HOUR) return `${Math.floor(milliseconds / MINUTE)} min`;
  if (milliseconds < 2 * DAY) return `${Math.floor(milliseconds / HOUR)} h`;
  return `${Math.floor(milliseconds / DAY)} days`;
}

/** Making a formatter is slow, so each zone's is kept. */
export function datesByZone(): (timeZone: string) => Dates {
  const known = new Map<string, Dates>();
  return (timeZone) => {
    const dates = known.get(timeZone) ?? new Dates(timeZone);
    known.set(timeZone, dates);
    return dates;
  };
}

/** Minutes as "1 h 30 min". */
export function duration(minutes: number): string {
  const [hours, rest] = [Math.floor(Math.round(minutes) / 60), Math.round(minutes) % 60];
  return [
    hours > 0 && `${hours.toLocaleString('en')} h`,
    (rest > 0 || hours === 0) && `${rest} min`,
  ]
    .filter(Boolean)
    .join(' ');
}
