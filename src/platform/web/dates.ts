import type { Language } from '../messages/language.ts';
import { phrase, t, type Message } from '../messages/message.ts';
import { BoundedCache } from '../util/memoized.ts';
import { DAY, HOUR, MINUTE } from '../util/time.ts';

/** Formatting is slow and lists repeat themselves, so the latest minutes are remembered. */
function byMinute(format: (milliseconds: number) => string): (milliseconds: number) => string {
  const known = new BoundedCache<number, string>(2000);
  return (milliseconds) => known.get(Math.floor(milliseconds / MINUTE), () => format(milliseconds));
}

/** In minutes, hours and days. */
const SPANS = {
  ago: [
    phrase('{count, number} min ago'),
    phrase('{count, number} h ago'),
    phrase('{count, plural, one {# day ago} other {# days ago}}'),
  ],
  ahead: [
    phrase('in {count, number} min'),
    phrase('in {count, number} h'),
    phrase('{count, plural, one {in # day} other {in # days}}'),
  ],
  left: [
    phrase('{count, number} min left'),
    phrase('{count, number} h left'),
    phrase('{count, plural, one {# day left} other {# days left}}'),
  ],
  late: [
    phrase('{count, number} min late'),
    phrase('{count, number} h late'),
    phrase('{count, plural, one {# day late} other {# days late}}'),
  ],
} as const;

function span(kind: keyof typeof SPANS, milliseconds: number): Message {
  const [minutes, hours, days] = SPANS[kind];
  if (milliseconds < HOUR) return minutes({ count: Math.floor(milliseconds / MINUTE) });
  if (milliseconds < 2 * DAY) return hours({ count: Math.floor(milliseconds / HOUR) });
  return days({ count: Math.floor(milliseconds / DAY) });
}

/** Dates as a reader in one language and time zone sees them. */
export class Dates {
  readonly #moment;
  readonly #day;
  readonly #spans;
  readonly #attributes = byMinute((time) => {
    const iso = new Date(time).toISOString().slice(0, 16);
    return ` datetime="${iso}Z" title="${this.#moment(time)}"`;
  });

  constructor(
    readonly language: Language,
    readonly timeZone: string,
  ) {
    const day = { timeZone, day: 'numeric', month: 'short', year: 'numeric' } as const;
    const clock = { hour: '2-digit', minute: '2-digit', timeZoneName: 'short' } as const;
    const formatted = (options: Intl.DateTimeFormatOptions) => {
      const format = new Intl.DateTimeFormat(language.locale, options);
      return byMinute((time) => format.format(time));
    };
    const worded = (kind: keyof typeof SPANS) =>
      byMinute((milliseconds) => language.text(span(kind, milliseconds)));
    this.#moment = formatted({ ...day, ...clock });
    this.#day = formatted(day);
    this.#spans = {
      ago: worded('ago'),
      ahead: worded('ahead'),
      left: worded('left'),
      late: worded('late'),
    };
  }

  /** Such as "14 Mar 2031, 09:30 GMT". */
  moment(date: Date): string {
    return this.#moment(date.getTime());
  }

  day(date: Date): string {
    return this.#day(date.getTime());
  }

  /** Those of a `<time>` element. */
  attributes(date: Date): string {
    return this.#attributes(date.getTime());
  }

  /** "5 min ago" or "in 2 days", and the day itself when that is over a week away. */
  relative(date: Date, now: Date): string {
    const distance = Math.abs(now.getTime() - date.getTime());
    if (distance < MINUTE) return this.language.text(t('just now'));
    if (distance >= 7 * DAY) return this.day(date);
    return this.#spans[date < now ? 'ago' : 'ahead'](distance);
  }

  /** "3 h left" or "2 days late". */
  deadline(date: Date, now: Date): string {
    return this.#spans[date < now ? 'late' : 'left'](Math.abs(date.getTime() - now.getTime()));
  }
}

/** Minutes as "1 h 30 min". */
export function duration(total: number): Message {
  const [hours, minutes] = [Math.floor(Math.round(total) / 60), Math.round(total) % 60];
  if (hours <= 0) return t('{minutes} min', { minutes });
  if (minutes === 0) return t('{hours, number} h', { hours });
  return t('{hours, number} h {minutes} min', { hours, minutes });
}
