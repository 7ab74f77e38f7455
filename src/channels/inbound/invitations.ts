import type { Meeting } from '../mime/calendar.ts';
import { filled, type Phrases } from './phrases.ts';

/** Such as "Tue, 4 Mar 2031, 10:00–11:00 CET". */
export function timeOf({ start, end, floats }: Meeting, locale: string, timeZone: string): string {
  const format = new Intl.DateTimeFormat(locale, {
    ...{ weekday: 'short', day: 'numeric', month: 'short', year: 'numeric' },
    ...(floats !== 'days' && { hour: '2-digit', minute: '2-digit' }),
    ...(floats ? { timeZone: 'UTC' } : { timeZone, timeZoneName: 'short' }),
  });
  return end && end > start ? format.formatRange(start, end) : format.format(start);
}

export function invitationText(meeting: Meeting, phrases: Phrases): string {
  const { title = phrases.untitled, place, repeats, isCancelled } = meeting;
  const time = timeOf(meeting, phrases.locale, phrases.timeZone);
  return [
    filled(isCancelled ? phrases.cancelled : phrases.invitation, title),
    filled(repeats ? phrases.whenFirst : phrases.when, time),
    ...(place ? [filled(phrases.where, place)] : []),
  ].join('\n');
}
