import { DAY, HOUR, MINUTE } from '../util/time.ts';

/** Formatting is slow and lists repeat themselves, so the latest minutes are remembered. */
function byMinute(format: (date: Date) => string): (date: Date) => string {
  const known = new Map<number, string>();
  return (date) => {
    const minute = Math.floor(date.getTime() / MINUTE);
    let text = known.get(minute);
    if (text === undefined) {
      if (known.size === 2000) known.clear();
      known.set(minute, (text = format(date)));
    }
    return text;
  };
}

/** Dates as a reader in one time zone sees them. */
export class Dates {
  /** Such as "14 Mar 2031, 09:30 GMT". */
  readonly moment: (date: Date) => string;
  /** Those of a `<time>` element. Joining makes one flat string, which is quicker to copy. */
  readonly attributes = byMinute((date) =>
    [' datetime="', date.toISOString().slice(0, 16), 'Z" title="', this.moment(date), '"'].join(''),
  );

  constructor(readonly timeZone: string) {
    const day = { day: 'numeric', month: 'short', year: 'numeric' } as const;
    const time = { hour: '2-digit', minute: '2-digit', timeZoneName: 'short' } as const;
    const format = new Intl.DateTimeFormat('en-GB', { timeZone, ...day, ...time });
    this.moment = byMinute((date) => format.format(date));
  }

  day(date: Date): string {
    const moment = this.moment(date);
    return moment.slice(0, moment.indexOf(','));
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
