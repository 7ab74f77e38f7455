import type { RowOf } from '../../platform/db/procedure.ts';
import type { Pager } from '../../platform/web/paging.ts';
import type { Names, Shown } from '../../platform/web/views.ts';
import type { AskedField } from '../../setup/fields/fields.ts';
import type { Lists } from '../../setup/lists/lists.ts';
import type { Item, Queue } from '../../setup/lists/procedures.ts';
import type { SavedView, ticketList } from './procedures.ts';
import type { ConsoleQuery } from './query.ts';

interface ConsolePage {
  tickets: RowOf<typeof ticketList, 'tickets'>[];
  query: ConsoleQuery;
  lists: Lists;
  queues: Queue[];
  queueId: number | null | undefined;
  fields: AskedField[];
  names: { views: Names; sorts: Names; flags: Names };
  /** The list is empty, and a filter may be why. */
  filtered: boolean;
  fingerprint: string;
  panels: Shown[];
  pager: Pager;
}

declare module '../../platform/web/views.ts' {
  interface Views {
    'tickets/console/bulk': Pick<ConsolePage, 'lists'>;
    'tickets/console/filters': ConsolePage;
    'tickets/console/index': ConsolePage;
    'tickets/console/saving': { saved: SavedView | undefined };
    'tickets/console/side-views': { at: string };
    'tickets/console/skipped': { done: string; skipped: { id: number; reason: string }[] };
    'tickets/console/table': ConsolePage;
    'tickets/console/urgency': { priority: Item; lists: Lists };
  }
}
