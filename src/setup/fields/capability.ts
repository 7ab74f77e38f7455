import type { Capability } from '../../platform/capability.ts';
import { adminPlace } from '../../platform/web/site-map.ts';
import { fieldRoutes } from './routes.ts';

export const customFields: Capability = {
  routes: [fieldRoutes],
  places: [
    adminPlace({
      path: '/admin/fields',
      title: 'Custom fields',
      description: 'More questions for a queue or a category.',
      icon: 'sliders',
      group: 'lists',
    }),
    adminPlace({
      path: '/admin/applications',
      title: 'Add an application',
      description: 'A queue that takes bug reports.',
      icon: 'bug',
      group: 'lists',
    }),
  ],
};
