import type { Lists } from '../../setup/lists/lists.ts';
import type { Ticket } from '../core/reading.ts';
import type { TicketForm } from '../core/views.ts';
import type { suggest } from './suggesting.ts';

type Suggestions = Awaited<ReturnType<typeof suggest>>;
type Similar = Suggestions & { ticket: Ticket; lists: Lists };

declare module '../../platform/web/views.ts' {
  interface Views {
    'tickets/suggestions/answers': Partial<Suggestions>;
    'tickets/suggestions/aside': TicketForm;
    'tickets/suggestions/box': Partial<Suggestions>;
    'tickets/suggestions/link': { path: string; title: string };
    'tickets/suggestions/page': Similar;
    'tickets/suggestions/similar': Similar & { inForm?: boolean };
  }
}
