import type { RowOf } from '../../platform/db/procedure.ts';
import { type Message } from '../../platform/messages/message.ts';
import type { Heading } from '../../platform/web/views.ts';
import type { ticketTextsGet } from '../core/procedures.ts';
import type { Ticket } from '../core/reading.ts';
import type { TicketForm } from '../core/views.ts';

declare module '../../platform/web/views.ts' {
  interface Views {
    'tickets/triage/heading': Heading & { ticket: Ticket };
    'tickets/triage/merge': {
      ticket: Ticket;
      target: Ticket;
      plan: { kept: Message[]; lost: Message[] };
      disclosures: Message[];
    };
    'tickets/triage/split': {
      ticket: Ticket;
      reply: RowOf<typeof ticketTextsGet, 'events'>;
      subject: string;
    };
    'tickets/triage/tools': TicketForm;
  }
}
