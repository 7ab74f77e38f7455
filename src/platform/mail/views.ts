import type { Email } from './email.ts';

declare module '../web/views.ts' {
  interface Views {
    'platform/mail/email': Email & { pictures: string[] };
  }
}
