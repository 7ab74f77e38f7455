import type { Message } from '../../platform/messages/message.ts';
import type { Lists } from '../../setup/lists/lists.ts';
import type { Ticket } from '../core/reading.ts';
import type { CannedReply } from './procedures.ts';

declare module '../../platform/web/views.ts' {
  interface Views {
    'tickets/canned/edit': { reply: CannedReply | undefined; lists: Lists; hint: Message };
    'tickets/canned/index': { replies: (CannedReply & { editable: boolean })[] };
    'tickets/canned/picker': { ticket: Ticket; replies: CannedReply[] };
  }
}
