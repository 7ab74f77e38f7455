import type { Ticket } from '../../tickets/core/reading.ts';
import type { Approval } from './procedures.ts';

declare module '../../platform/web/views.ts' {
  interface Views {
    'services/approvals/index': { approvals: Approval[] };
    'services/approvals/line': Approval & { unlinked?: boolean };
    'services/approvals/panel': { ticket: Ticket; approvals: Approval[] };
    'services/approvals/show': { approval: Approval };
    'services/approvals/waiting': { approvals: Approval[] };
  }
}
