import type { ItemOf } from '../../platform/db/stored-list.ts';
import type { Names } from '../../platform/web/views.ts';
import type { Lists } from '../../setup/lists/lists.ts';
import type { schedules } from './schedules.ts';

declare module '../../platform/web/views.ts' {
  interface Views {
    'services/recurring/fields': {
      item: ItemOf<typeof schedules> | undefined;
      every: Names;
      lists: Lists;
      requester: { login: string };
    };
  }
}
