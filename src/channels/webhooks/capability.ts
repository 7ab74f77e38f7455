import type { Capability } from '../../platform/capability.ts';
import { adminPlace } from '../../platform/web/site-map.ts';
import { callWebhook } from './action.ts';
import { webhookRoutes } from './routes.ts';
import { webhookJob } from './webhooks.ts';

export const outgoingWebhooks: Capability = {
  routes: [webhookRoutes],
  jobs: [webhookJob],
  ruleActions: [callWebhook],
  places: [
    adminPlace({
      path: '/admin/webhooks',
      title: 'Webhooks',
      description: 'Teams, Slack and other systems that rules call.',
      icon: 'sync',
      group: 'Deadlines and rules',
    }),
  ],
};
