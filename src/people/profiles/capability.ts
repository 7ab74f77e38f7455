import type { Capability } from '../../platform/capability.ts';
import { adminPlace } from '../../platform/web/site-map.ts';
import { EVERYONE } from '../../platform/web/user.ts';
import { addressRoutes } from './address-routes.ts';
import { peopleAdminRoutes } from './admin-routes.ts';
import { mergeRoutes } from './merge-routes.ts';
import { peopleRoutes } from './routes.ts';

export const people: Capability = {
  routes: [peopleRoutes, peopleAdminRoutes, addressRoutes, mergeRoutes],
  places: [
    {
      path: '/people',
      title: 'People',
      description: 'Find a colleague.',
      icon: 'people',
      roles: EVERYONE,
      menu: EVERYONE,
    },
    adminPlace({
      path: '/admin/people',
      title: 'People and roles',
      description: 'Accounts, and what each may do.',
      icon: 'people',
      group: 'team',
    }),
  ],
};
