import { baseUrl } from '../config.ts';
import { enclosure } from '../files/enclosures.ts';
import type { MailTemplate, MailTemplates } from '../outbox/templates.ts';
import type { Services } from '../services.ts';
import { EVERYONE, STAFF } from '../web/user.ts';
import type { TicketTemplate } from './notices.ts';
import { filledIn } from './placeholders.ts';
import { ticketMessageGet } from './procedures.ts';

const WORDING: Record<TicketTemplate, { title: string; text: string }> = {
  filed: {
    title: 'Ticket received',
    text: 'We have your ticket, number {number}. We will write again when there is news.',
  },
  arrived: {
    title: 'Ticket in your queue',
    text: 'Ticket {number} from {requester} needs attention.',
  },
  assigned: { title: 'Assigned to you', text: '{actor} assigned ticket {number} to you.' },
  taken: { title: 'Someone is on it', text: '{assignee} is now looking after ticket {number}.' },
  replied: { title: 'New reply', text: '{actor} replied to ticket {number}.' },
  noted: { title: 'New internal note', text: '{actor} added an internal note to ticket {number}.' },
  mentioned: {
    title: 'Mentioned in a note',
    text: '{actor} mentioned you in an internal note on ticket {number}.',
  },
  copied: {
    title: 'Copied in',
    text: '{actor} copied you in on ticket {number}, so you will hear its news.',
  },
  thanked: { title: 'Thank-you card', text: '{actor} sent you a card for ticket {number}.' },
  woken: { title: 'Snooze is over', text: 'Ticket {number} is back in your list.' },
  resolved: {
    title: 'Ticket resolved',
    text: '{actor} resolved ticket {number}. If it still needs work, you can reopen it.',
  },
};

const CHOICES: Partial<Record<TicketTemplate, MailTemplate['choice']>> = {
  filed: { label: 'A ticket of mine is received', roles: EVERYONE },
  taken: { label: 'Someone takes a ticket of mine', roles: EVERYONE },
  replied: { label: 'Someone replies', roles: EVERYONE },
  resolved: { label: 'A ticket is resolved', roles: EVERYONE },
  arrived: { label: 'A ticket arrives in my queues', roles: STAFF },
  assigned: { label: 'A ticket is assigned to me', roles: STAFF },
  noted: { label: 'Someone adds a note to my ticket', roles: STAFF },
};

export function ticketTemplates({ config, db }: Services): MailTemplates {
  const template = ({ title, text }: (typeof WORDING)[TicketTemplate]): MailTemplate => ({
    title,
    async compose(item) {
      const { personId, ticketId, eventId, data } = item;
      // Read with the recipient's rights, so no template can show them more than the page would.
      const scope = { actorId: personId ?? 0, ticketId: ticketId ?? 0, eventId };
      const { ticket, files } = await db.call(ticketMessageGet, scope);
      if (!ticket) return undefined;

      const { actor } = JSON.parse(data) as { actor: string };
      const withheld = ticket.kind === 'note' && personId === ticket.requesterId;
      return {
        subject: `[#${ticket.id}] ${ticket.subject}`,
        text: filledIn(text, ticket, actor),
        quote: withheld ? null : ticket.body,
        // A receipt does not send people their own files back.
        files:
          withheld || item.template === 'filed'
            ? []
            : files.map((file) => enclosure(config, file, ticket.kind === 'card')),
        action: { label: 'Open the ticket', url: `${baseUrl(config)}/tickets/${ticket.id}` },
      };
    },
  });
  return Object.fromEntries(
    Object.entries(WORDING).map(([name, words]) => [
      name,
      { ...template(words), choice: CHOICES[name as TicketTemplate] },
    ]),
  );
}
