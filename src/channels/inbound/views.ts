import type { RowOf } from '../../platform/db/procedure.ts';
import type { Party } from '../../platform/mail/addresses.ts';
import type { Message } from '../../platform/messages/message.ts';
import type { Pager } from '../../platform/web/paging.ts';
import type { Ticket } from '../../tickets/core/reading.ts';
import type { Meeting } from '../mime/calendar.ts';
import type { OpenedMail } from './opening.ts';
import type { inboundList } from './procedures.ts';
import type { SenderRule } from './sender-rules.ts';

declare module '../../platform/web/views.ts' {
  interface Views {
    'channels/inbound/forwarded': { ticket: Ticket; sender: Party };
    'channels/inbound/heading': { kind: string };
    'channels/inbound/index': {
      kind: string;
      mails: (RowOf<typeof inboundList, 'mails'> & { rule: SenderRule | undefined })[];
      pager: Pager;
    };
    'channels/inbound/invitation': { meetings: (Meeting & { time: string })[] };
    'channels/inbound/unshown': { why: Message };
    'channels/inbound/mail': { fileId: number; mail: OpenedMail };
    'channels/inbound/senders': { rules: [sender: string, allowed: boolean][]; pager: Pager };
  }
}
