/** Form fields as zod schemas, each with messages that say what to do. */
import type { Request } from 'express';
import { z } from 'zod';
import { NotFound } from '../errors.ts';
import { t, type Message } from '../messages/message.ts';
import { packed } from '../messages/records.ts';
import { storable } from '../util/text.ts';
import { isDay } from '../util/time.ts';

export const MAX_ID = 2 ** 31 - 1;

/** A field's name as it starts a sentence. A custom field's is `verbatim`. */
type Label = Message;

function cleaned(label: Label, max: number, clean: (text: string) => string) {
  return z
    .string(packed(t('{label} must be a single piece of text', { label })))
    .nullish()
    .transform((text) => clean(storable(text ?? '')))
    .refine((text) => text.length <= max, {
      error: ({ input }) =>
        packed(
          t('{label} must be {max, number} characters or fewer; it has {length, number}', {
            label,
            max,
            length: (input as string).length,
          }),
        ),
    });
}

/** One line, trimmed; empty when left out. */
export function line(label: Label, max: number) {
  return cleaned(label, max, (text) => text.replace(/[\p{Cc}\u2028\u2029]+/gu, ' ').trim());
}

/** Trims the ends, but not the first line of an indented block. */
export function tidyText(typed: string): string {
  const text = typed.replace(/\r\n?/g, '\n').trimEnd();
  const start = text.length - text.trimStart().length;
  const indented = /\n[ \t]/.test(text.slice(start));
  return text.slice(indented ? text.lastIndexOf('\n', start) + 1 : start);
}

/** Several lines, kept as typed. */
export function paragraphs(label: Label, max: number) {
  return cleaned(label, max, tidyText);
}

export function required<S extends z.ZodType<string>>(field: S, message: Message): S {
  return field.refine((text) => text !== '', packed(message));
}

/** For a select whose first option is "any" or "none". */
export function unlessEmpty<S extends z.ZodType>(schema: S) {
  return z.preprocess((typed) => typed || undefined, schema.optional());
}

/** A day as `2031-03-14`; empty when left out. */
export function day(label: Label) {
  return line(label, 30).refine(
    (text) => text === '' || isDay(text),
    packed(t('{label} must be a date such as 2031-03-14', { label })),
  );
}

export const nameField = required(line(t('Name'), 100), t('Enter a name'));

const HOURS_AND_MINUTES =
  /^(?:(\d+(?:\.\d+)?) ?(?:h|hrs?|hours?|:))?(?:(?<=[a-z])(?:,| and))? ?(?:(\d+) ?(?:m|mins?|minutes?)?)?$/i;

/** A length of time as `45`, `1:30`, `1.5h` or `1 hour 30 minutes`; 0 when left out. */
export function minutes(label: Label, maxHours: number) {
  return line(label, 40).transform((text, context) => {
    const [, hours = '0', rest = '0'] =
      HOURS_AND_MINUTES.exec(text.replace(/,(?=\d{3})/, '')) ?? [];
    const total = Math.round(Number(hours) * 60 + Number(rest));
    if (/\d ?(d|w|(working |business )?(day|week)s?)\b/i.test(text)) {
      context.addIssue(
        packed(
          t(
            '{label} must be in hours or minutes, because a day could mean 24 hours or one working day',
            { label },
          ),
        ),
      );
    } else if (text && (total < 1 || total > maxHours * 60)) {
      context.addIssue(
        packed(
          t('{label} must be like 15 min or 1 h 30, and {maxHours, number} hours at most', {
            label,
            maxHours,
          }),
        ),
      );
    }
    return total;
  });
}

export function isEmail(text: string): boolean {
  return /^[^\s@<>(),;:"[\]\\]+@[^\s@<>(),;:"[\]\\]+$/.test(text);
}

export function email(label = t('Email address')) {
  return line(label, 254).refine((text) => text === '' || isEmail(text), {
    error: packed(t('Enter an email address like name@example.com')),
  });
}

export function toId(value: unknown): number | undefined {
  const digits = typeof value === 'string' || typeof value === 'number' ? String(value) : '';
  return /^[1-9]\d{0,9}$/.test(digits) && +digits <= MAX_ID ? +digits : undefined;
}

/** The id of something chosen from a list: null for "none", undefined when the field is absent. */
export function choice(message: Message) {
  return z
    .unknown()
    .transform((value, context) => {
      if (value === '' || value === null) return null;
      const id = toId(value);
      if (id === undefined) context.addIssue(packed(message));
      return id;
    })
    .optional();
}

/** The ids of ticked boxes. */
export function choices(message: Message) {
  return z
    .unknown()
    .optional()
    .transform((value, context) => {
      const ids = [value ?? []].flat().map(toId);
      if (ids.includes(undefined)) context.addIssue(packed(message));
      return [...new Set(ids as number[])];
    });
}

/** One of some words, such as a radio button's value. */
export function oneOf<const Word extends string>(words: readonly Word[], message: Message) {
  return z.enum(words, packed(message));
}

export const checkbox = z
  .unknown()
  .optional()
  .transform((value) => value === 'on' || value === true);

/** The id in an address such as `/tickets/:id`. */
export function idParam(req: Request, name = 'id'): number {
  const id = toId(req.params[name]);
  if (id === undefined) throw new NotFound();
  return id;
}
