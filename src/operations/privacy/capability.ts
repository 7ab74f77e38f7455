import type { Capability } from '../../platform/capability.ts';
import { adminPlace } from '../../platform/web/site-map.ts';
import { redactionRoutes } from './redaction-routes.ts';
import { retentionJob } from './retention.ts';
import { privacyRoutes } from './routes.ts';

export const privacy: Capability = {
  routes: [privacyRoutes, redactionRoutes],
  jobs: [retentionJob],
  places: [
    adminPlace({
      path: '/admin/privacy',
      title: 'Privacy',
      description: 'One person’s data, and how long tickets are kept.',
      icon: 'person',
      group: 'records',
    }),
  ],
};
