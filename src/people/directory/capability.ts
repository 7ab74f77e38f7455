import type { Capability } from '../../platform/capability.ts';
import { t } from '../../platform/messages/message.ts';
import { adminPlace } from '../../platform/web/site-map.ts';
import { directoryKinds } from './kinds.ts';
import { directoryRoutes } from './routes.ts';
import { directoryJobs } from './sync.ts';
import { syncTexts } from './texts.ts';

export const directory: Capability = {
  routes: [directoryRoutes],
  keptTexts: [syncTexts],
  jobs: [directoryJobs],
  kinds: [directoryKinds],
  places: [
    adminPlace({
      path: '/admin/directory',
      title: t('Directory'),
      description: t('The sync with Active Directory, and its groups.'),
      icon: 'sync',
      group: 'team',
    }),
  ],
};
