import type { Shown } from '../../platform/web/views.ts';
import type { HistoryReader } from '../core/history-lines.ts';
import type { TicketEvent } from '../core/procedures.ts';
import type { Ticket } from '../core/reading.ts';
import type { Envelope } from './conversations.ts';

declare module '../../platform/web/views.ts' {
  interface Views {
    'tickets/side/offer': { ticketId: number };
    'tickets/side/write': {
      ticket: Ticket;
      sideId: number | undefined;
      events: TicketEvent[];
      envelopes: Envelope[];
      history: HistoryReader;
      panels: Shown[];
    };
  }
}
