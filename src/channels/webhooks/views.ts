import type { ItemOf } from '../../platform/db/stored-list.ts';
import type { Names } from '../../platform/web/views.ts';
import type { webhooks } from './webhooks.ts';

declare module '../../platform/web/views.ts' {
  interface Views {
    'channels/webhooks/fields': { item: ItemOf<typeof webhooks> | undefined; formats: Names };
  }
}
