import type { RowOf } from '../../platform/db/procedure.ts';
import type { Ticket } from '../core/reading.ts';
import type { outageGet, outageList } from './procedures.ts';

type Outage = RowOf<typeof outageGet, 'outage'>;

declare module '../../platform/web/views.ts' {
  interface Views {
    'tickets/outages/broadcast': { outage: Outage };
    'tickets/outages/list': { outages: RowOf<typeof outageList, 'outages'>[]; joined: number[] };
    'tickets/outages/show': Outage & { id: number; updates: RowOf<typeof outageGet, 'updates'>[] };
    'tickets/outages/tools': { ticket: Ticket; outage: Outage | undefined };
  }
}
