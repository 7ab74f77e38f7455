import { type Words } from '../messages/message.ts';
import type { Pager } from '../web/paging.ts';

declare module '../web/views.ts' {
  interface Views {
    'platform/audit/index': {
      entries: { actorName: string | null; createdAt: Date; summary: Words; details: Words[] }[];
      pager: Pager;
    };
  }
}
