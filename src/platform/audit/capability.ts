import type { Capability } from '../capability.ts';
import { adminPlace } from '../web/site-map.ts';
import { auditRoutes } from './routes.ts';

export const auditLog: Capability = {
  routes: [auditRoutes],
  places: [
    adminPlace({
      path: '/admin/audit',
      title: 'Audit log',
      description: 'Who changed what on these pages.',
      icon: 'history',
      group: 'Records',
    }),
  ],
};
