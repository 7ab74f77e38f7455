import type { Services } from '../../platform/services.ts';
import { DESK } from '../../platform/web/user.ts';
import type { Answers } from '../../setup/fields/fields.ts';
import { searchReplace } from '../search/procedures.ts';
import { indexed } from '../search/terms.ts';
import { ticketTextsGet } from './procedures.ts';
import { readTicket } from './reading.ts';

interface Searchable {
  subject: string;
  requesterLogin: string;
  contactName: string;
  contactEmail: string;
  answers: Answers;
  externalId?: string | null;
}

/** Answers count as internal, because a manager may hide a field after it has been filled in. */
export function termsOf(ticket: Searchable, messages: string[], notes: string[] = []): string {
  const { subject, requesterLogin, contactName, contactEmail, answers } = ticket;
  return indexed({
    s: subject,
    p: [
      subject,
      ticket.externalId ?? '',
      requesterLogin,
      contactName,
      contactEmail,
      ...messages,
    ].join('\n'),
    n: [...answers.values(), ...notes].join('\n'),
  });
}

/** For when words have left a ticket. Call it in the transaction that took them away. */
export async function reindex(services: Services, ticketId: number): Promise<void> {
  const ticket = await readTicket(services, DESK, ticketId);
  const { events } = await services.db.call(ticketTextsGet, { actorId: DESK.id, ticketId });
  const bodies = (internal: boolean) =>
    events.flatMap((event) => (event.internal === internal ? (event.body ?? []) : []));
  // Not every reader may see quoted mail. An answer's mostly repeats the ticket.
  const quotes = events.flatMap(
    (one) => (one.kind === 'filed' ? one.quoted : one.quotedAnswers) ?? [],
  );
  const terms =
    ticket.id === ticketId ? termsOf(ticket, bodies(false), [...bodies(true), ...quotes]) : '';
  await services.db.call(searchReplace, { documentId: ticketId, terms });
}
