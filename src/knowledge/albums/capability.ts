import type { Capability } from '../../platform/capability.ts';
import { EVERYONE } from '../../platform/web/user.ts';
import { albumRoutes } from './routes.ts';

export const albums: Capability = {
  routes: [albumRoutes],
  places: [
    {
      path: '/albums',
      title: 'Albums',
      description: 'Floor plans, which cable is which, and other pictures.',
      icon: 'picture',
      roles: EVERYONE,
      menu: EVERYONE,
      section: 'albums',
    },
  ],
};
