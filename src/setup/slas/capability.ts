import type { Capability } from '../../platform/capability.ts';
import { t } from '../../platform/messages/message.ts';
import { adminPlace } from '../../platform/web/site-map.ts';
import { calendarRoutes } from './calendar-routes.ts';
import { slaKinds } from './kinds.ts';
import { policyRoutes } from './policy-routes.ts';

export const slas: Capability = {
  routes: [calendarRoutes, policyRoutes],
  kinds: [slaKinds],
  places: [
    adminPlace({
      path: '/admin/service-levels',
      title: t('SLAs'),
      description: t('How soon tickets are answered and resolved.'),
      icon: 'history',
      group: 'rules',
    }),
    adminPlace({
      path: '/admin/calendars',
      title: t('Calendars'),
      description: t('Working hours and holidays.'),
      icon: 'calendar',
      group: 'rules',
    }),
  ],
};
