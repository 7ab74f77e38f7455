import type { Capability } from '../../platform/capability.ts';
import { t } from '../../platform/messages/message.ts';
import { adminPlace } from '../../platform/web/site-map.ts';
import { callWebhook } from './action.ts';
import { webhookKinds } from './kinds.ts';
import { webhookRoutes } from './routes.ts';
import { webhookJob } from './webhooks.ts';

export const outgoingWebhooks: Capability = {
  routes: [webhookRoutes],
  jobs: [webhookJob],
  ruleActions: [callWebhook],
  kinds: [webhookKinds],
  places: [
    adminPlace({
      path: '/admin/webhooks',
      title: t('Webhooks'),
      description: t('Teams, Slack and other systems that rules call.'),
      icon: 'sync',
      group: 'rules',
    }),
  ],
};
