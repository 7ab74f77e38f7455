import type { Capability } from '../../platform/capability.ts';
import { adminPlace } from '../../platform/web/site-map.ts';
import { slaKinds } from './kinds.ts';
import { slaRoutes } from './routes.ts';

export const slas: Capability = {
  routes: [slaRoutes],
  kinds: [slaKinds],
  places: [
    adminPlace({
      path: '/admin/service-levels',
      title: 'Service levels',
      description: 'How soon tickets are answered and resolved.',
      icon: 'history',
      group: 'rules',
    }),
    adminPlace({
      path: '/admin/calendars',
      title: 'Calendars',
      description: 'Working hours and holidays.',
      icon: 'calendar',
      group: 'rules',
    }),
  ],
};
