/** Working time. A minute counts when the wall clock then shows a time within a shift. */
import { IANAZone } from 'luxon';
import { DAY, MINUTE } from '../../platform/util/time.ts';

/** From, and up to but not including, in milliseconds. */
export type Span = readonly [number, number];

export interface Hours {
  timeZone: string;
  /** From Monday to Sunday, in minutes after midnight. A night shift ends after 1,440. */
  shifts: [number, number][][];
  /** A shift that starts on one of these days is not worked. */
  holidays: string[];
}

/** Nothing is due further away than this. */
const HORIZON_DAYS = 3660;

export class Calendar {
  readonly #zone: IANAZone;
  readonly #holidays: Set<number>;
  readonly #days = new Map<number, Span[]>();

  constructor(private readonly hours: Hours) {
    this.#zone = IANAZone.create(hours.timeZone);
    this.#holidays = new Set(hours.holidays.map((day) => Date.parse(day) / DAY));
  }

  /** The working milliseconds from `from` to `to`, outside `pauses`. */
  between(from: number, to: number, pauses: readonly Span[] = []): number {
    let total = 0;
    for (const [start, end] of this.#running(from, to, pauses)) total += end - start;
    return total;
  }

  /** The moment at which so much has been worked; undefined if that never comes. */
  after(from: number, work: number, pauses: readonly Span[] = []): number | undefined {
    let left = work;
    for (const [start, end] of this.#running(from, from + HORIZON_DAYS * DAY, pauses)) {
      if (end - start >= left) return start + left;
      left -= end - start;
    }
    return undefined;
  }

  /** `pauses` are in order. */
  *#running(from: number, to: number, pauses: readonly Span[]): Generator<Span> {
    let reached = from;
    for (const [pauseStart, pauseEnd] of [...pauses, [to, to] as const]) {
      const until = Math.min(pauseStart, to);
      for (let day = Math.floor(reached / DAY); day * DAY < until; day++) {
        for (const [start, end] of this.#spansOf(day)) {
          if (Math.max(start, reached) < Math.min(end, until))
            yield [Math.max(start, reached), Math.min(end, until)];
        }
      }
      reached = Math.max(reached, pauseEnd);
    }
  }

  /** The working spans of one day of UTC. */
  #spansOf(day: number): Span[] {
    let spans = this.#days.get(day);
    if (!spans)
      this.#days.set(
        day,
        (spans = merged(this.#steadyParts(day).flatMap((part) => this.#shiftsWithin(part)))),
      );
    return spans;
  }

  /** The day, cut in two where the zone's clocks change. */
  #steadyParts(day: number): Span[] {
    const [start, end] = [day * DAY, (day + 1) * DAY];
    const offset = this.#zone.offset(start);
    if (this.#zone.offset(end - MINUTE) === offset) return [[start, end]];
    let change = start;
    while (this.#zone.offset(change) === offset) change += 15 * MINUTE;
    return [
      [start, change],
      [change, end],
    ];
  }

  #shiftsWithin([start, end]: Span): Span[] {
    const offset = this.#zone.offset(start) * MINUTE;
    const today = Math.floor((start + offset) / DAY);
    return [today - 1, today, today + 1].flatMap((day) => {
      // Day 0 was a Thursday.
      const shifts = this.#holidays.has(day)
        ? []
        : (this.hours.shifts[(((day + 3) % 7) + 7) % 7] ?? []);
      const midnight = day * DAY - offset;
      return shifts.map(([from, to]): Span => [
        Math.max(start, midnight + from * MINUTE),
        Math.min(end, midnight + to * MINUTE),
      ]);
    });
  }
}

function merged(spans: Span[]): Span[] {
  const result: [number, number][] = [];
  for (const [start, end] of spans.filter(([from, to]) => from < to).sort((a, b) => a[0] - b[0])) {
    const last = result.at(-1);
    if (last && start <= last[1]) last[1] = Math.max(last[1], end);
    else result.push([start, end]);
  }
  return result;
}

/** For tickets that no policy covers. */
export const ROUND_THE_CLOCK = new Calendar({
  timeZone: 'UTC',
  shifts: Array.from({ length: 7 }, () => [[0, 1440]]),
  holidays: [],
});
