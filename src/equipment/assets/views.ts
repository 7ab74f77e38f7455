import type { Person } from '../../people/profiles/procedures.ts';
import type { RowOf } from '../../platform/db/procedure.ts';
import type { Message } from '../../platform/messages/message.ts';
import type { Pager } from '../../platform/web/paging.ts';
import type { Names } from '../../platform/web/views.ts';
import type { Lists } from '../../setup/lists/lists.ts';
import type { Ticket } from '../../tickets/core/reading.ts';
import type { Asset, assetHistoryGet, AssetState } from './procedures.ts';

interface Rows {
  assets: Asset[];
  states: Names;
}

declare module '../../platform/web/views.ts' {
  interface Views {
    'equipment/assets/choice': {
      assets: Pick<Asset, 'tag' | 'model'>[];
      chosen: string | undefined;
    };
    'equipment/assets/edit': { item: Asset | undefined; states: Names; lists: Lists };
    'equipment/assets/index': Rows & {
      query: { q: string; view: string; state?: AssetState };
      owed: number;
      pager: Pager;
    };
    'equipment/assets/label': { asset: Asset; address: string; code: string };
    'equipment/assets/of-person': Rows & { person: Person };
    'equipment/assets/panel': { ticket: Ticket; assets: Asset[] };
    'equipment/assets/rows': Rows;
    'equipment/assets/show': {
      item: Asset;
      events: RowOf<typeof assetHistoryGet, 'events'>[];
      tickets: RowOf<typeof assetHistoryGet, 'tickets'>[];
      states: Record<AssetState, Message>;
      lists: Lists;
    };
  }
}
