import type { Message } from '../messages/message.ts';
import type { FileFacts, StoredFile } from './procedures.ts';
import type { Size } from './store.ts';

declare module '../web/views.ts' {
  interface Views {
    'platform/files/drafts': { values: string | string[] | undefined };
    'platform/files/list': { files: FileFacts[]; size: Size };
    'platform/files/upload': {
      label?: Message;
      pictures?: boolean;
      plain?: boolean;
      single?: boolean;
    };
    'platform/files/view': { file: StoredFile; preview: Shown | undefined };
    'platform/files/viewer': { file: StoredFile };
  }
}
