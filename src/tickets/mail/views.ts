import type { Wording } from './wording.ts';

declare module '../../platform/web/views.ts' {
  interface Views {
    'tickets/mail/wording': {
      standard: Record<string, Wording>;
      edited: Record<string, string>;
      hint: string;
    };
  }
}
