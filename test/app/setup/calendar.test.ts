import fc from 'fast-check';
import { expect, test } from 'vitest';
import { DAY, MINUTE } from '../../../src/platform/util/time.ts';
import { Calendar } from '../../../src/setup/slas/calendar.ts';

/** Each starts two days before the zone's clocks change, some at midnight and one by half an hour. */
const CHANGES = [
  ['Europe/London', '2024-03-29'],
  ['Europe/London', '2024-10-25'],
  ['America/New_York', '2024-11-01'],
  ['America/Santiago', '2024-09-06'],
  ['America/Havana', '2024-11-01'],
  ['Australia/Lord_Howe', '2024-04-04'],
];
const MINUTES = 5 * 24 * 60;

/** What the wall clock shows at each minute, read from Intl and not from the code under test. */
const scenes = CHANGES.map(([timeZone, first]) => {
  const format = new Intl.DateTimeFormat('sv', {
    timeZone,
    dateStyle: 'short',
    timeStyle: 'short',
  });
  const start = Date.parse(first);
  const wall = Array.from({ length: MINUTES }, (_, at) =>
    Date.parse(`${format.format(start + at * MINUTE).replace(' ', 'T')}Z`),
  );
  return { timeZone, start, wall };
});

const dayName = (time) => new Date(time).toISOString().slice(0, 10);

function isWorked(wallTime, { shifts, holidays }) {
  return [0, 1].some((daysBack) => {
    const midnight = Math.floor(wallTime / DAY - daysBack) * DAY;
    const minute = (wallTime - midnight) / MINUTE;
    const ofThatDay = shifts[(new Date(midnight).getUTCDay() + 6) % 7];
    return (
      !holidays.includes(dayName(midnight)) &&
      ofThatDay.some(([from, to]) => minute >= from && minute < to)
    );
  });
}

test('working time agrees with a minute-by-minute count', () => {
  const minute = fc.nat(MINUTES);
  const shift = fc
    .tuple(fc.nat(1439), fc.integer({ min: 1, max: 1440 }))
    .map(([from, length]) => [from, from + length]);
  const cases = fc.record({
    scene: fc.nat(scenes.length - 1),
    shifts: fc.array(fc.array(shift, { maxLength: 2 }), { minLength: 7, maxLength: 7 }),
    free: fc.subarray([0, 1, 2, 3, 4], { maxLength: 2 }),
    from: fc.nat(MINUTES / 2),
    stops: fc.tuple(minute, minute, minute, minute).map((four) => four.sort((a, b) => a - b)),
    share: fc.double({ min: 0, max: 1, noNaN: true }),
  });

  const agrees = ({ scene, shifts, free, from, stops, share }) => {
    const { timeZone, start, wall } = scenes[scene];
    const hours = { timeZone, shifts, holidays: free.map((day) => dayName(start + day * DAY)) };
    const paused = (at) => (at >= stops[0] && at < stops[1]) || (at >= stops[2] && at < stops[3]);
    const worked = wall.flatMap((time, at) =>
      at >= from && !paused(at) && isWorked(time, hours) ? [at] : [],
    );

    const time = (at) => start + at * MINUTE;
    const [calendar, pauses] = [
      new Calendar(hours),
      [stops.slice(0, 2).map(time), stops.slice(2).map(time)],
    ];
    expect(calendar.between(time(from), time(MINUTES), pauses) / MINUTE).toBe(worked.length);
    const target = Math.ceil(worked.length * share);
    if (target > 0)
      expect(calendar.after(time(from), target * MINUTE, pauses)).toBe(
        time(worked[target - 1] + 1),
      );
  };
  fc.assert(fc.property(cases, agrees), { seed: 7, numRuns: 150 });
});
