import type { Capability } from '../../platform/capability.ts';
import { adminPlace } from '../../platform/web/site-map.ts';
import { queueRoutes } from './routes.ts';

export const queues: Capability = {
  routes: [queueRoutes],
  places: [
    adminPlace({
      path: '/admin/queues',
      title: 'Queues',
      description: 'Where tickets go, and who works them.',
      icon: 'inbox',
      group: 'team',
    }),
  ],
};
