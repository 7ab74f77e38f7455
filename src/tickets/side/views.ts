import type { Shown } from '../../platform/web/views.ts';
import type { HistoryReader } from '../core/history-lines.ts';
import type { TicketEvent } from '../core/procedures.ts';
import type { Ticket } from '../core/reading.ts';
import type { enclosable } from './enclosures.ts';

declare module '../../platform/web/views.ts' {
  interface Views {
    'tickets/side/offer': { ticketId: number };
    'tickets/side/write': {
      ticket: Ticket;
      sideId: number | undefined;
      events: TicketEvent[];
      /** What the conversation has so far. */
      usual: { subject: string | undefined; to: string[] };
      files: ReturnType<typeof enclosable>;
      history: HistoryReader;
      panels: Shown[];
    };
  }
}
