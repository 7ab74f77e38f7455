import type { Router } from 'express';
import { phrase, t } from '../../platform/messages/message.ts';
import type { Services } from '../../platform/services.ts';
import { listPages } from '../../platform/web/list-pages.ts';
import { readWebhook } from './form.ts';
import { FORMATS } from './formats.ts';
import { webhookKinds } from './kinds.ts';
import { webhooks } from './webhooks.ts';

export function webhookRoutes(router: Router, services: Services): void {
  listPages(router, services, {
    list: webhooks,
    path: '/admin/webhooks',
    words: {
      one: webhookKinds('webhook'),
      add: t('Add a webhook'),
      empty: t('Add the first webhook.'),
      question: t('Delete this webhook?'),
      taken: phrase('There is already a webhook called “{name}”'),
    },
    fields: (item) => ({ view: 'channels/webhooks/fields', data: { item, formats: FORMATS } }),
    describe: (items) =>
      items.map(({ url, format }) =>
        t('{format}, to {host}', { format: FORMATS[format], host: new URL(url).host }),
      ),
    read: (req, old) => Promise.resolve(readWebhook(req.body, old)),
  });
}
