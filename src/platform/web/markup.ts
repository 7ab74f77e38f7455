/** Small pieces of HTML that views ask for by name. */
import { HOUR } from '../util/time.ts';
import { span, type Dates } from './dates.ts';
import { escapeHtml } from './plain-text.ts';

export type Attributes = Record<string, string | number | boolean | null | undefined>;

/** Leaves out those that are empty or false. */
export function attributes(values: Attributes = {}): string {
  let html = '';
  for (const name in values) {
    const value = values[name];
    if (value === true) html += ` ${name}`;
    else if (value || value === 0) html += ` ${name}="${escapeHtml(String(value))}"`;
  }
  return html;
}

export function initials(name: string): string {
  const letters = name.match(/(?<=^|\s)[\p{L}\p{N}]/gu) ?? [];
  return (letters.length > 2 ? [letters[0], letters.at(-1)] : letters).join('').toUpperCase();
}

/** How long ago, with the exact time as its title. */
export function whenTag(dates: Dates, date: Date, now: Date): string {
  return `<time${dates.attributes(date)}>${dates.relative(date, now)}</time>`;
}

/** How long there is left until a deadline, or how late it is. */
export function dueTag(dates: Dates, date: Date, now: Date): string {
  const left = date.getTime() - now.getTime();
  const [urgency, word] = left < 0 ? ['late', 'late'] : [left < HOUR ? 'soon' : '', 'left'];
  const words = `${span(Math.abs(left))} ${word}`;
  return `<time class="due ${urgency}"${dates.attributes(date)}>${words}</time>`;
}
