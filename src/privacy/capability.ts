import type { Capability } from '../capability.ts';
import { adminPlace } from '../web/site-map.ts';
import { retentionJob } from './retention.ts';
import { privacyRoutes } from './routes.ts';
import { strikeRoutes } from './strike-routes.ts';

export const privacy: Capability = {
  routes: [privacyRoutes, strikeRoutes],
  jobs: [retentionJob],
  places: [
    adminPlace({
      path: '/admin/privacy',
      title: 'Privacy',
      description: 'One person’s data, and how long tickets are kept.',
      icon: 'person',
      group: 'Records',
    }),
  ],
};
