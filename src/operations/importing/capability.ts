import type { Capability } from '../../platform/capability.ts';
import { adminPlace } from '../../platform/web/site-map.ts';
import { importRoutes } from './routes.ts';
import { importJob, importNaming } from './running.ts';

export const importing: Capability = {
  routes: [importRoutes],
  jobs: [importJob],
  referencesTo: importNaming,
  places: [
    adminPlace({
      path: '/admin/import',
      title: 'Import and export',
      description: 'Tickets, people and assets as CSV or Excel files.',
      icon: 'sync',
      group: 'records',
    }),
  ],
};
