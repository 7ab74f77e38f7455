import type { Capability } from '../../platform/capability.ts';
import { settingTexts } from '../../platform/db/texts.ts';
import { t } from '../../platform/messages/message.ts';
import { adminPlace } from '../../platform/web/site-map.ts';
import { recurringJob } from './jobs.ts';
import { recurringKinds } from './kinds.ts';
import { recurringRoutes } from './routes.ts';
import { schedules, schedulesNaming } from './schedules.ts';

export const recurringTickets: Capability = {
  routes: [recurringRoutes],
  keptTexts: [settingTexts(schedules)],
  jobs: [recurringJob],
  referencesTo: schedulesNaming,
  kinds: [recurringKinds],
  places: [
    adminPlace({
      path: '/admin/recurring',
      title: t('Recurring tickets'),
      description: t('Tickets that are filed on a schedule.'),
      icon: 'ticket',
      group: 'rules',
    }),
  ],
};
