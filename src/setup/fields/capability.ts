import type { Capability } from '../../platform/capability.ts';
import { t } from '../../platform/messages/message.ts';
import { adminPlace } from '../../platform/web/site-map.ts';
import { applicationRoutes } from './application-routes.ts';
import { customFieldKinds } from './kinds.ts';
import { fieldRoutes } from './routes.ts';

export const customFields: Capability = {
  routes: [fieldRoutes, applicationRoutes],
  kinds: [customFieldKinds],
  places: [
    adminPlace({
      path: '/admin/fields',
      title: t('Custom fields'),
      description: t('More questions for a queue or a category.'),
      icon: 'sliders',
      group: 'lists',
    }),
    adminPlace({
      path: '/admin/applications',
      title: t('Add an application'),
      description: t('A queue that takes bug reports.'),
      icon: 'bug',
      group: 'lists',
    }),
  ],
};
