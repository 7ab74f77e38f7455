import type { Message } from '../../platform/messages/message.ts';
import type { Person } from '../profiles/procedures.ts';
import type { bindingsOf } from './bindings.ts';

declare module '../../platform/web/views.ts' {
  interface Views {
    'people/sign-in/bindings': { person: Person; bindings: Awaited<ReturnType<typeof bindingsOf>> };
    'people/sign-in/code': { next: string };
    'people/sign-in/login': {
      next: string;
      hasUnsentForm: boolean;
      windows: string | undefined;
      directory: boolean;
      oidc: string | undefined;
      signUp: boolean;
    };
    'people/sign-in/setup': { token: string; passwordHint: Message };
  }
}
