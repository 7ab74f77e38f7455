import type { Capability } from '../capability.ts';
import { t } from '../messages/message.ts';
import { listKinds } from '../web/list-pages.ts';
import { adminPlace } from '../web/site-map.ts';
import { auditKinds } from './audit.ts';
import { auditRoutes } from './routes.ts';
import { auditTexts } from './texts.ts';

export const auditLog: Capability = {
  routes: [auditRoutes],
  texts: [auditTexts],
  kinds: [auditKinds, listKinds],
  places: [
    adminPlace({
      path: '/admin/audit',
      title: t('Audit log'),
      description: t('Who changed what on these pages.'),
      icon: 'history',
      group: 'records',
    }),
  ],
};
