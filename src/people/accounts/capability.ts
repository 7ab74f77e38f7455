import type { Capability } from '../../platform/capability.ts';
import { t } from '../../platform/messages/message.ts';
import { EVERYONE } from '../../platform/web/user.ts';
import { emailRoutes } from './email-routes.ts';
import { accountTemplates } from './emails.ts';
import { profileRoutes } from './profile-routes.ts';
import { recoveryRoutes } from './recovery-routes.ts';
import { securityRoutes } from './security-routes.ts';
import { signUpRoutes } from './sign-up-routes.ts';

export const accounts: Capability = {
  routes: [recoveryRoutes, signUpRoutes, profileRoutes, emailRoutes, securityRoutes],
  mail: accountTemplates,
  places: [
    {
      path: '/profile',
      title: t('Profile'),
      description: t('Your details, mail choices, password and API tokens.'),
      icon: 'people',
      roles: EVERYONE,
    },
  ],
};
