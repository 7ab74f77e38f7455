import type { Capability } from '../capability.ts';
import { EVERYONE } from '../web/user.ts';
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
