import type { Capability } from '../platform/capability.ts';
import { MANAGERS } from '../platform/web/user.ts';
import { reportRoutes } from './routes.ts';

export const reports: Capability = {
  routes: [reportRoutes],
  places: [
    {
      path: '/reports',
      title: 'Reports',
      description: 'What needs you today, and how the desk is doing.',
      icon: 'chart',
      roles: MANAGERS,
      menu: MANAGERS,
    },
  ],
};
