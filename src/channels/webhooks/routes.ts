import type { Router } from 'express';
import { z } from 'zod';
import { InvalidInput } from '../../platform/errors.ts';
import { phrase, t } from '../../platform/messages/message.ts';
import type { Services } from '../../platform/services.ts';
import { randomToken } from '../../platform/util/secrets.ts';
import { line, nameField } from '../../platform/web/fields.ts';
import { parse } from '../../platform/web/forms.ts';
import { listPages } from '../../platform/web/list-pages.ts';
import { isLinkLocal } from './addresses.ts';
import { FORMATS } from './formats.ts';
import { webhookKinds } from './kinds.ts';
import { webhooks } from './webhooks.ts';

const webhookForm = z.object({
  name: nameField,
  format: z.enum(['json', 'teams', 'slack'], 'Choose a format'),
  // The address of a Teams or Slack hook is all that it takes to post there.
  secretUrl: line('address', 2000),
  secret: line('secret', 200),
});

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
      items.map(({ url, format }) => `${FORMATS[format]}, to ${new URL(url).host}`),
    read(req, old) {
      const { secretUrl, secret, ...input } = parse(webhookForm, req.body);
      const url = secretUrl || (old?.url ?? '');
      if (!/^https?:\/\//i.test(url) || !URL.canParse(url))
        throw new InvalidInput({ secretUrl: 'Enter an address that starts with https://' });
      if (isLinkLocal(new URL(url).hostname))
        throw new InvalidInput({ secretUrl: 'A link-local address can’t be called' });
      return Promise.resolve({ ...input, url, secret: secret || (old?.secret ?? randomToken()) });
    },
  });
}
