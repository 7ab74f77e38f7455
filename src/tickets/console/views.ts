import type { RowOf } from '../../platform/db/procedure.ts';
import { type Message } from '../../platform/messages/message.ts';
import type { Pager } from '../../platform/web/paging.ts';
import type { FieldProps, Names, Shown } from '../../platform/web/views.ts';
import type { Lists } from '../../setup/lists/lists.ts';
import type { Item, Queue } from '../../setup/lists/procedures.ts';
import { type FilterBar } from './filter-bar.ts';
import type { SavedView, ticketList } from './procedures.ts';
import type { ConsoleQuery } from './query.ts';

interface ConsolePage {
  tickets: RowOf<typeof ticketList, 'tickets'>[];
  query: ConsoleQuery;
  lists: Lists;
  queues: Queue[];
  queueId: number | null | undefined;
  /** These two are made only when they are not cached. */
  bar: { key: string; fields: () => FilterBar };
  bulk: () => FieldProps[];
  names: { views: Names; sorts: Names };
  /** The list is empty, and a filter may be why. */
  filtered: boolean;
  fingerprint: string;
  panels: Shown[];
  pager: Pager;
}

declare module '../../platform/web/views.ts' {
  interface Views {
    'tickets/console/bulk': { bulk: FieldProps[] };
    'tickets/console/filters': Pick<ConsolePage, 'query' | 'names'> & { bar: FilterBar };
    'tickets/console/index': ConsolePage;
    'tickets/console/saving': { saved: SavedView | undefined };
    'tickets/console/side-views': { at: string };
    'tickets/console/skipped': { changed: number; skipped: { id: number; reason: Message }[] };
    'tickets/console/table': ConsolePage;
    'tickets/console/urgency': { priority: Item; lists: Lists };
  }
}
