import type { Capability } from '../../platform/capability.ts';
import { EVERYONE } from '../../platform/web/user.ts';
import { accountTemplates } from './emails.ts';
import { profileRoutes } from './profile-routes.ts';
import { recoveryRoutes } from './recovery-routes.ts';
import { securityRoutes } from './security-routes.ts';

export const accounts: Capability = {
  routes: [recoveryRoutes, profileRoutes, securityRoutes],
  mail: accountTemplates,
  places: [
    {
      path: '/profile',
      title: 'Profile',
      description: 'Your details, mail choices, password and API tokens.',
      icon: 'people',
      roles: EVERYONE,
    },
  ],
};
