/** Small pieces of HTML that views ask for by name. */
import { type Language } from '../messages/language.ts';
import { type Words } from '../messages/message.ts';
import { HOUR } from '../util/time.ts';
import type { Dates } from './dates.ts';
import { escapeHtml } from './plain-text.ts';

export type Attributes = Record<string, Words | number | boolean | null | undefined>;

/** Leaves out those that are empty or false. */
export function attributes(language: Language, values: Attributes = {}): string {
  let html = '';
  for (const name in values) {
    const value = values[name];
    if (value === true) html += ` ${name}`;
    else if (typeof value === 'number') html += ` ${name}="${value}"`;
    else if (value) html += ` ${name}="${escapeHtml(language.text(value))}"`;
  }
  return html;
}

export function initials(name: string): string {
  const letters = name.match(/(?<=^|\s)[\p{L}\p{N}]/gu) ?? [];
  return (letters.length > 2 ? [letters[0], letters.at(-1)] : letters).join('').toUpperCase();
}

/** How long ago, with the exact time as its title. */
export function whenTag(dates: Dates, date: Date, now: Date): string {
  return `<time${dates.attributes(date)}>${escapeHtml(dates.relative(date, now))}</time>`;
}

/** How long there is left until a deadline, or how late it is. */
export function dueTag(dates: Dates, date: Date, now: Date): string {
  const left = date.getTime() - now.getTime();
  const urgency = left < 0 ? 'late' : left < HOUR ? 'soon' : '';
  const words = escapeHtml(dates.deadline(date, now));
  return `<time class="due ${urgency}"${dates.attributes(date)}>${words}</time>`;
}
