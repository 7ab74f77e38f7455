import type { Message, Words } from '../../platform/messages/message.ts';
import type { Option, Optional } from '../../platform/web/views.ts';
import type { Lists } from '../../setup/lists/lists.ts';
import type { Person } from '../profiles/procedures.ts';

declare module '../../platform/web/views.ts' {
  interface Views {
    'people/accounts/address-form': { action: string };
    'people/accounts/confirm-email': { email: string; token: string };
    'people/accounts/new-password': { login: string; token: string; passwordHint: Message };
    'people/accounts/profile': {
      person: Person;
      lists: Lists;
      choices: Option[];
      deskZone: string;
      zones: string[];
      backOn: Optional<string>;
    };
    'people/accounts/recovery': object;
    'people/accounts/recovery-codes': { codes: string[] };
    'people/accounts/security': {
      person: Person;
      secret: string | false;
      qr: string | false;
      passwordHint: Message;
    };
    'people/accounts/sign-up': { domains: Words };
    'people/accounts/sign-up-details': { email: string; token: string; passwordHint: Message };
    'people/accounts/tabs': { current: `/profile${string}` };
  }
}
