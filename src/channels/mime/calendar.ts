/** The time and place of an invitation. */
import ICAL from 'ical.js';
import { DateTime } from 'luxon';
import { DAY } from '../../platform/util/time.ts';

export interface Meeting {
  title?: string;
  place?: string;
  organiser?: string;
  description?: string;
  start: Date;
  end?: Date;
  /**
   * Whole days, or a time whose zone is not known, are the same wherever they are read. They are
   * given as if in UTC, and `end` is then the last day.
   */
  floats?: 'days' | 'time';
  repeats?: boolean;
  isCancelled?: boolean;
}

type Component = InstanceType<typeof ICAL.Component>;
type Time = InstanceType<typeof ICAL.Time>;

const MAX_MEETINGS = 20;
const REPEATS = 'x-repeats';

/** Some programs name a zone without describing it. */
function momentOf(time: Time, zone: unknown): { at: Date; floats?: Meeting['floats'] } {
  const { year, month, day, hour, minute } = time;
  const inZone = (name: string) =>
    DateTime.fromObject({ year, month, day, hour, minute }, { zone: name });
  if (time.isDate) return { at: inZone('utc').toJSDate(), floats: 'days' };
  if (time.zone !== ICAL.Timezone.localTimezone) return { at: time.toJSDate() };
  const named = typeof zone === 'string' && zone.includes('/') ? inZone(zone) : undefined;
  return named?.isValid
    ? { at: named.toJSDate() }
    : { at: inZone('utc').toJSDate(), floats: 'time' };
}

function meetingIn(event: Component, calendar: Component): Meeting | [] {
  const text = (name: string, of = event) => {
    const value = of.getFirstPropertyValue(name);
    return typeof value === 'string' && value.trim() ? value.trim() : undefined;
  };
  const zoneOf = (name: string) => event.getFirstProperty(name)?.getParameter('tzid');
  if (!event.hasProperty('dtstart')) return [];
  const { startDate, endDate } = new ICAL.Event(event, { exceptions: [] });
  const start = momentOf(startDate, zoneOf('dtstart'));
  const last = momentOf(endDate, zoneOf('dtend') ?? zoneOf('dtstart')).at.getTime();
  const end = new Date(start.floats === 'days' ? last - DAY : last);
  if (Number.isNaN(start.at.getTime())) return [];
  return {
    title: text('summary'),
    place: text('location'),
    organiser: text('organizer')?.replace(/^mailto:/i, ''),
    description: text('description'),
    start: start.at,
    end: end > start.at ? end : undefined,
    floats: start.floats,
    repeats: ['rrule', 'rdate', REPEATS].some((name) => event.hasProperty(name)),
    isCancelled: /CANCEL/i.test([text('method', calendar), text('status')].join()),
  };
}

/** The first few; none if it can't be read. */
export function meetingsIn(text: string): Meeting[] {
  try {
    const calendar = ICAL.Component.fromString(text.trim());
    const events = calendar.getAllSubcomponents('vevent').slice(0, MAX_MEETINGS);
    return events.flatMap((event) => meetingIn(event, calendar));
  } catch {
    return [];
  }
}

/** For Outlook's own formats. How it repeats is not written, only that it does. */
export function calendarOf(meeting: Meeting): string | undefined {
  const { title, place, start, end, repeats, isCancelled } = meeting;
  const timeOf = (date?: Date) =>
    date && date.getUTCFullYear() < 9999 && ICAL.Time.fromJSDate(date, true);
  if (!timeOf(start)) return undefined;
  const [calendar, event] = [new ICAL.Component('vcalendar'), new ICAL.Component('vevent')];
  const values = {
    summary: title,
    location: place,
    dtstart: timeOf(start),
    dtend: timeOf(end),
    status: isCancelled && 'CANCELLED',
    [REPEATS]: repeats && 'TRUE',
  };
  for (const [name, value] of Object.entries(values))
    if (value) event.addPropertyWithValue(name, value);
  calendar.addPropertyWithValue('version', '2.0');
  calendar.addSubcomponent(event);
  return calendar.toString();
}
