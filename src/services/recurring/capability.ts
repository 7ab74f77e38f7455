import type { Capability } from '../../platform/capability.ts';
import { adminPlace } from '../../platform/web/site-map.ts';
import { recurringKinds } from './kinds.ts';
import { recurringJob, recurringRoutes } from './recurring.ts';
import { schedulesNaming } from './schedules.ts';

export const recurringTickets: Capability = {
  routes: [recurringRoutes],
  jobs: [recurringJob],
  referencesTo: schedulesNaming,
  kinds: [recurringKinds],
  places: [
    adminPlace({
      path: '/admin/recurring',
      title: 'Recurring tickets',
      description: 'Tickets that are filed on a schedule.',
      icon: 'ticket',
      group: 'rules',
    }),
  ],
};
