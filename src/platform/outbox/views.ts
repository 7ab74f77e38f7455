import type { RowOf } from '../db/procedure.ts';
import type { Email } from '../mail/email.ts';
import type { Pager } from '../web/paging.ts';
import type { Channel, OutboxItem, outboxList } from './procedures.ts';
import type { MailTemplate, MailTemplates } from './templates.ts';

declare module '../web/views.ts' {
  interface Views {
    'platform/outbox/index': {
      items: RowOf<typeof outboxList, 'items'>[];
      counts: Record<string, number>;
      query: { channel: Channel; state?: OutboxItem['state'] };
      templates: MailTemplates;
      pager: Pager;
    };
    'platform/outbox/show': {
      item: OutboxItem;
      template: MailTemplate | undefined;
      email: Email | undefined;
    };
    'platform/outbox/state': Pick<OutboxItem, 'state'>;
  }
}
