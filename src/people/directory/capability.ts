import type { Capability } from '../../platform/capability.ts';
import { adminPlace } from '../../platform/web/site-map.ts';
import { directoryRoutes } from './routes.ts';
import { directoryJobs } from './sync.ts';

export const directory: Capability = {
  routes: [directoryRoutes],
  jobs: [directoryJobs],
  places: [
    adminPlace({
      path: '/admin/directory',
      title: 'Directory',
      description: 'The sync with Active Directory, and its groups.',
      icon: 'sync',
      group: 'team',
    }),
  ],
};
