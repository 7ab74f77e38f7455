import type { Capability } from '../../platform/capability.ts';
import { EVERYONE } from '../../platform/web/user.ts';
import { searchRoutes } from './routes.ts';

export const search: Capability = {
  routes: [searchRoutes],
  places: [
    {
      path: '/search',
      title: 'Search',
      description: 'Tickets, articles and people.',
      icon: 'search',
      roles: EVERYONE,
    },
  ],
};
