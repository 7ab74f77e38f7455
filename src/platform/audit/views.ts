import type { RowOf } from '../db/procedure.ts';
import type { Pager } from '../web/paging.ts';
import type { auditList } from './procedures.ts';

declare module '../web/views.ts' {
  interface Views {
    'platform/audit/index': { entries: RowOf<typeof auditList, 'entries'>[]; pager: Pager };
  }
}
