import { DateTime } from 'luxon';

export const SECOND = 1000;
export const MINUTE = 60 * SECOND;
export const HOUR = 60 * MINUTE;
export const DAY = 24 * HOUR;

export function after(start: Date, milliseconds: number): Date {
  return new Date(start.getTime() + milliseconds);
}

export function isTimeZone(name: string): boolean {
  try {
    new Intl.DateTimeFormat('en', { timeZone: name });
    return true;
  } catch {
    return false;
  }
}

/** Whether the text is a real day between the years 1900 and 2999, written as `2031-03-14`. */
export function isDay(text: string): boolean {
  return /^(19|2\d)\d\d-\d\d-\d\d$/.test(text) && DateTime.fromISO(text, { zone: 'UTC' }).isValid;
}

/** When a day begins in a zone, or the day so many `later`. */
export function startOfDay(day: string, zone: string, later = 0): Date {
  return DateTime.fromISO(day, { zone }).plus({ days: later }).startOf('day').toJSDate();
}

export function dayOf(date: Date, zone: string): string {
  return DateTime.fromJSDate(date, { zone }).toISODate() ?? '';
}

/** The zones to choose from, with one that is in use whatever it is called. */
export function timeZones(current?: string | null): string[] {
  return [...new Set([...Intl.supportedValuesOf('timeZone'), 'UTC', current ?? 'UTC'])].sort();
}
