import type { Capability } from '../../platform/capability.ts';
import { t } from '../../platform/messages/message.ts';
import { adminPlace } from '../../platform/web/site-map.ts';
import { privacyKinds } from './kinds.ts';
import { redactionRoutes } from './redaction-routes.ts';
import { retentionJob } from './retention.ts';
import { privacyRoutes } from './routes.ts';

export const privacy: Capability = {
  routes: [privacyRoutes, redactionRoutes],
  jobs: [retentionJob],
  kinds: [privacyKinds],
  places: [
    adminPlace({
      path: '/admin/privacy',
      title: t('Privacy'),
      description: t('One person’s data, and how long tickets are kept.'),
      icon: 'person',
      group: 'records',
    }),
  ],
};
