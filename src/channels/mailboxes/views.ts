import type { Names } from '../../platform/web/views.ts';
import type { Lists } from '../../setup/lists/lists.ts';
import type { withoutSecrets } from './mailboxes.ts';

type WithoutSecrets = ReturnType<typeof withoutSecrets>;

declare module '../../platform/web/views.ts' {
  interface Views {
    'channels/mailboxes/edit': {
      mailbox: WithoutSecrets | undefined;
      lists: Lists;
      signIns: Names;
      callback: string;
    };
    'channels/mailboxes/index': { mailboxes: WithoutSecrets[]; lists: Lists };
  }
}
