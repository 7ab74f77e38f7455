import type { Message } from '../../platform/messages/message.ts';

declare module '../../platform/web/views.ts' {
  interface Views {
    'tickets/ratings/form': { token: string; ticketId: number; scores: Message[]; score: unknown };
    'tickets/ratings/offer': { token: string; scores: Message[] };
    'tickets/ratings/thanks': object;
  }
}
