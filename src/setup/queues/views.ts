import type { Lists } from '../lists/lists.ts';
import type { Queue } from '../lists/procedures.ts';

declare module '../../platform/web/views.ts' {
  interface Views {
    'setup/queues/edit': { queue: Queue | undefined; lists: Lists };
    'setup/queues/index': { lists: Lists };
  }
}
