import type { Capability } from '../../platform/capability.ts';
import { t } from '../../platform/messages/message.ts';
import { adminPlace } from '../../platform/web/site-map.ts';
import { queueKinds } from './kinds.ts';
import { queueRoutes } from './routes.ts';

export const queues: Capability = {
  routes: [queueRoutes],
  kinds: [queueKinds],
  places: [
    adminPlace({
      path: '/admin/queues',
      title: t('Queues'),
      description: t('Where tickets go, and who works them.'),
      icon: 'inbox',
      group: 'team',
    }),
  ],
};
