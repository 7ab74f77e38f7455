import type { Ticket } from '../../tickets/core/reading.ts';
import type { unfinishedRuns } from './anonymising.ts';

declare module '../../platform/web/views.ts' {
  interface Views {
    'operations/privacy/index': {
      days: number | null;
      unfinished: Awaited<ReturnType<typeof unfinishedRuns>>;
    };
    'operations/privacy/redact': { ticket: Ticket };
  }
}
