import type { Content } from '../core/text.ts';

declare module '../../platform/web/views.ts' {
  interface Views {
    'tickets/signatures/edit': { signature: Pick<Content, 'body' | 'html'> | undefined };
    'tickets/signatures/tick': object;
  }
}
