import type { Names } from '../../platform/web/views.ts';
import type { ListKind, ListName } from './kinds.ts';
import type { Lists } from './lists.ts';
import type { Item } from './procedures.ts';
import type { ItemWords } from './words.ts';

interface ListPage {
  list: ListName;
  kind: ListKind;
  words: ItemWords;
  path: string;
  lists: Lists;
  states: Names;
}

declare module '../../platform/web/views.ts' {
  interface Views {
    'setup/lists/edit': ListPage & { item: Item };
    'setup/lists/index': ListPage & { panels: Shown[] };
  }
}
