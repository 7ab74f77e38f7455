import type { Capability } from '../../platform/capability.ts';
import { t } from '../../platform/messages/message.ts';
import { adminPlace } from '../../platform/web/site-map.ts';
import { EVERYONE } from '../../platform/web/user.ts';
import { addressRoutes } from './address-routes.ts';
import { peopleAdminRoutes } from './admin-routes.ts';
import { personKinds, personMergeKinds } from './kinds.ts';
import { mergeRoutes } from './merge-routes.ts';
import { peopleRoutes } from './routes.ts';

export const people: Capability = {
  routes: [peopleRoutes, peopleAdminRoutes, addressRoutes, mergeRoutes],
  kinds: [personKinds, personMergeKinds],
  places: [
    {
      path: '/people',
      title: t('People'),
      description: t('Find a colleague.'),
      icon: 'people',
      roles: EVERYONE,
      menu: EVERYONE,
    },
    adminPlace({
      path: '/admin/people',
      title: t('People and roles'),
      description: t('Accounts, and what each may do.'),
      icon: 'people',
      group: 'team',
    }),
  ],
};
