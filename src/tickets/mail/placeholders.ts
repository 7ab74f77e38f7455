/** The placeholders of canned replies, rules and mail. */
import type { z } from 'zod';
import { t, type Words } from '../../platform/messages/message.ts';
import { packed } from '../../platform/messages/records.ts';
import type { Services } from '../../platform/services.ts';

export const PLACEHOLDERS = [
  'firstName',
  'requester',
  'number',
  'subject',
  'assignee',
  'actor',
] as const;

export type Placeholders = Record<(typeof PLACEHOLDERS)[number], string>;

/** Each placeholder as it is typed. */
export const MARKS = Object.fromEntries(
  PLACEHOLDERS.map((name) => [name, `{${name}}`]),
) as Placeholders;

export const PLACEHOLDER_HINT = t('You can use {names}. The actor is whoever sends it.', {
  names: Object.values(MARKS),
});

const MARK = /\{(\w+)\}/g;

interface About {
  id: number;
  subject: string;
  contactName: string;
  assigneeName: string | null;
}

export function filledIn(
  { languages }: Services,
  text: string,
  ticket: About,
  actor: Words,
): string {
  const words = new Map(
    Object.entries({
      firstName: ticket.contactName.split(' ')[0] ?? '',
      requester: ticket.contactName,
      number: String(ticket.id),
      subject: ticket.subject,
      assignee: ticket.assigneeName ?? languages.standard.text(t('the desk')),
      actor: languages.standard.text(actor),
    } satisfies Placeholders),
  );
  return text.replace(MARK, (mark, name: string) => words.get(name) ?? mark);
}

/** Refuses a misspelt placeholder, which would otherwise reach a requester as it stands. */
export function withPlaceholders<S extends z.ZodType<string>>(field: S): S {
  const unknown = (text: string) =>
    text.match(MARK)?.find((mark) => !Object.values(MARKS).includes(mark));
  return field.refine((text) => !unknown(text), {
    error: ({ input }) =>
      packed(t('There is no placeholder {mark}', { mark: unknown(input as string) ?? '' })),
  });
}
