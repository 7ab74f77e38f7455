import type { Listed } from '../../people/profiles/views.ts';
import type { RowOf } from '../../platform/db/procedure.ts';
import type { Pager } from '../../platform/web/paging.ts';
import type { Lists } from '../../setup/lists/lists.ts';
import type { Highlighter } from './excerpts.ts';
import type { searchAll } from './procedures.ts';

type Found<K extends keyof typeof searchAll.results> = RowOf<typeof searchAll, K>;

declare module '../../platform/web/views.ts' {
  interface Views {
    'tickets/search/index': {
      query: {
        q: string;
        state?: string;
        queueId?: number | null;
        categoryId?: number | null;
        assigneeId?: number | null;
      };
      tickets: (Found<'tickets'> & { excerpt: { html: string; from?: Found<'messages'> } })[];
      posts: (Found<'posts'> & { excerpt: { html: string }; heading: string })[];
      people: Listed[];
      highlighter: Highlighter;
      capped: boolean;
      lists: Lists;
      pager: Pager;
    };
  }
}
