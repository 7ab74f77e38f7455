import type { FoundMessage } from './editing.ts';

declare module '../../platform/web/views.ts' {
  interface Views {
    'tickets/editing/edit': FoundMessage & { version: string };
    'tickets/editing/versions': FoundMessage;
  }
}
