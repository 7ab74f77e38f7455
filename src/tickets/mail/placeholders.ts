/** The placeholders of canned replies, rules and mail. */
import type { z } from 'zod';

export const PLACEHOLDERS = [
  'firstName',
  'requester',
  'number',
  'subject',
  'assignee',
  'actor',
] as const;

export const PLACEHOLDER_HINT = `You can use ${PLACEHOLDERS.map((name) => `{${name}}`).join(', ')}. The actor is whoever sends it.`;

const MARK = /\{(\w+)\}/g;

interface About {
  id: number;
  subject: string;
  contactName: string;
  assigneeName: string | null;
}

export function filledIn(text: string, ticket: About, actor: string): string {
  const words = new Map(
    Object.entries({
      firstName: ticket.contactName.split(' ')[0] ?? '',
      requester: ticket.contactName,
      number: String(ticket.id),
      subject: ticket.subject,
      assignee: ticket.assigneeName ?? 'the desk',
      actor,
    } satisfies Record<(typeof PLACEHOLDERS)[number], string>),
  );
  return text.replace(MARK, (mark, name: string) => words.get(name) ?? mark);
}

/** Refuses a misspelt placeholder, which would otherwise reach a requester as it stands. */
export function withPlaceholders<S extends z.ZodType<string>>(field: S): S {
  const unknown = (text: string) =>
    text.match(MARK)?.find((mark) => !PLACEHOLDERS.some((name) => mark === `{${name}}`));
  return field.refine((text) => !unknown(text), {
    error: ({ input }) => `There is no placeholder ${unknown(input as string) ?? ''}`,
  });
}
