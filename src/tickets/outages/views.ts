import type { RowOf } from '../../platform/db/procedure.ts';
import type { Ticket } from '../core/reading.ts';
import type { outageGet, outageList } from './procedures.ts';

type Outage = RowOf<typeof outageGet, 'outage'>;
type Running = Pick<Outage, 'title' | 'affected'>;

declare module '../../platform/web/views.ts' {
  interface Views {
    'tickets/outages/broadcast': { outage: Running };
    'tickets/outages/list': { outages: RowOf<typeof outageList, 'outages'>[]; joined: number[] };
    'tickets/outages/show': Outage & { id: number; updates: RowOf<typeof outageGet, 'updates'>[] };
    'tickets/outages/tools': {
      ticket: Ticket;
      isOpen: boolean;
      isPublic: boolean;
      outage: Running | undefined;
    };
  }
}
