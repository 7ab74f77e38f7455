import { DateTime, Info } from 'luxon';

/** From Monday. Two letters of each, in a language where that tells them apart. */
function weekdaysIn(locale: string): string[] {
  const names = Info.weekdays('short', { locale });
  const starts = names.map((name) => name.slice(0, 2));
  return new Set(starts).size === names.length ? starts : names;
}

/** The weeks of a month, with the number of posts on each day. */
export function calendarOf(month: string, postDays: string[], locale: string) {
  const first = DateTime.fromISO(`${month}-01`, { zone: 'UTC', locale });
  const days = [...Array(first.daysInMonth).keys()].map(
    (at) => first.plus({ days: at }).toISODate() ?? '',
  );
  const cells = [
    ...Array<undefined>(first.weekday - 1),
    ...days.map((date, at) => ({
      date,
      number: at + 1,
      posts: postDays.filter((one) => one === date).length,
    })),
  ];
  const months = postDays.map((one) => one.slice(0, 7));
  return {
    title: first.toLocaleString({ month: 'long', year: 'numeric' }),
    weekdays: weekdaysIn(locale),
    weeks: [...Array(Math.ceil(cells.length / 7)).keys()].map((week) =>
      cells.slice(7 * week, 7 * week + 7),
    ),
    earlier: months.find((one) => one < month),
    later: months.findLast((one) => one > month),
  };
}
