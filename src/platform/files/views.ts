import type { Message } from '../messages/message.ts';
import type { Pager } from '../web/paging.ts';
import type { FileFacts, StoredFile } from './procedures.ts';
import type { HeldFile } from './scanning/procedures.ts';
import type { Size } from './store.ts';
import type { Viewer } from './viewing.ts';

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
    'platform/files/viewer': { file: StoredFile; preview: Shown | undefined };
    'platform/files/sheets': Viewer;
    'platform/files/text': {
      text: string;
      page: number;
      pages: number;
      encoding: string;
      encodings: string[];
      isGuess: boolean;
    };
    'platform/files/unshown': { why: Message };
    'platform/files/quarantine': { files: HeldFile[]; scans: boolean; pager: Pager };
    'platform/files/release': { id: number; next?: string };
  }
}
