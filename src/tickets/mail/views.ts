import type { Message } from '../../platform/messages/message.ts';
import type { standardWording } from './wording.ts';

declare module '../../platform/web/views.ts' {
  interface Views {
    'tickets/mail/wording': {
      standard: ReturnType<typeof standardWording>;
      edited: Record<string, string>;
      hint: Message;
    };
  }
}
