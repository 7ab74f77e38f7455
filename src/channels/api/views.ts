import type { RowOf } from '../../platform/db/procedure.ts';
import type { tokenList } from './procedures.ts';

declare module '../../platform/web/views.ts' {
  interface Views {
    'channels/api/tokens': { tokens: RowOf<typeof tokenList, 'tokens'>[]; fresh?: string };
  }
}
