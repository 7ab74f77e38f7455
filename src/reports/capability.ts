import type { Capability } from '../platform/capability.ts';
import { t } from '../platform/messages/message.ts';
import { MANAGERS } from '../platform/web/user.ts';
import { reportRoutes } from './routes.ts';

export const reports: Capability = {
  routes: [reportRoutes],
  places: [
    {
      path: '/reports',
      title: t('Reports'),
      description: t('What needs you today, and how the desk is doing.'),
      icon: 'chart',
      roles: MANAGERS,
      menu: MANAGERS,
    },
  ],
};
