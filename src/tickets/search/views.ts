import type { Lists } from '../../setup/lists/lists.ts';
import type { search, SearchQuery } from './search.ts';

declare module '../../platform/web/views.ts' {
  interface Views {
    'tickets/search/index': Awaited<ReturnType<typeof search>> & {
      query: SearchQuery;
      lists: Lists;
    };
  }
}
