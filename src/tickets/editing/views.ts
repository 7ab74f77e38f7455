import type { FoundMessage } from './editing.ts';

declare module '../../platform/web/views.ts' {
  interface Views {
    'tickets/editing/edit': FoundMessage;
    'tickets/editing/versions': FoundMessage;
  }
}
