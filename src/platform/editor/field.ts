/**
 * A formatted text is two fields of a form: the text area `body`, and the hidden `bodyHtml`. The editor
 * keeps both in step. Without it only the text area changes, so a page stamps the HTML with the plain
 * text that it stands for.
 */
import { digest } from '../util/secrets.ts';
import { storable } from '../util/text.ts';
import type { Form } from '../web/forms.ts';

const STAMP = /^<!--text \w+-->/;
/** The stamp of no text. public/js/rich-text.js sets and reads it too. */
const CHANGED = '<!--text changed-->';

const stampOf = (text: string) =>
  `<!--text ${digest(storable(text).replace(/\r\n?/g, '\n').trim()).slice(0, 16)}-->`;

/** Whether a page of the desk gave it. */
export const isStamped = (html: string) => STAMP.test(html);

/** Whether the plain text was changed, and its HTML was not. */
export const isStale = (html: string, text: string) =>
  isStamped(html) && !html.startsWith(stampOf(text));

export const unstamped = (html: string) => html.replace(STAMP, '');

/** The hidden field's value: what was typed, if the form has come back, and else what is stored. */
export function htmlValue(form: Form, name: string, text: string, stored?: string | null): string {
  const html = form.typed?.[name] === undefined ? (stored ?? '') : form.value(`${name}Html`);
  return html && (isStale(html, text) ? CHANGED : stampOf(text)) + unstamped(html);
}
