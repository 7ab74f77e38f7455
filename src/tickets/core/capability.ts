import type { Capability } from '../../platform/capability.ts';
import { fileRoutes } from '../../platform/files/routes.ts';
import { fileJobs } from '../../platform/files/sweeping.ts';
import { adminPlace } from '../../platform/web/site-map.ts';
import { EVERYONE } from '../../platform/web/user.ts';
import { ticketTemplates } from '../mail/emails.ts';
import { wordingRoutes } from '../mail/wording-routes.ts';
import { changingFile } from './attachments.ts';
import { filingRoutes } from './filing-routes.ts';
import { followUpRoutes, followUpSetting } from './follow-up-routes.ts';
import { ticketKinds } from './history.ts';
import { ticketJobs } from './jobs.ts';
import { ticketsOfPerson } from './person-panel.ts';
import { ticketRoutes } from './ticket-routes.ts';
import { userConsoleRoutes } from './user-console.ts';

export const tickets: Capability = {
  routes: [userConsoleRoutes, filingRoutes, ticketRoutes, followUpRoutes],
  jobs: [ticketJobs],
  mail: ticketTemplates,
  kinds: [ticketKinds],
  panels: { person: ticketsOfPerson, list: followUpSetting },
  places: [
    {
      path: '/my',
      title: 'My tickets',
      description: 'What you have asked for, and where it stands.',
      icon: 'ticket',
      roles: EVERYONE,
      covers: /^\/(tickets\/\d|problems\/)/,
      menu: EVERYONE,
    },
    {
      path: '/tickets/new',
      title: 'Add a ticket',
      description: 'Report a problem or ask for something.',
      icon: 'plus',
      roles: EVERYONE,
    },
  ],
};

export const attachments: Capability = {
  routes: [(router, services) => fileRoutes(router, services, changingFile(services))],
  jobs: [fileJobs],
};

export const mailWording: Capability = {
  routes: [wordingRoutes],
  places: [
    adminPlace({
      path: '/admin/wording',
      title: 'Wording',
      description: 'What the desk’s mail says.',
      icon: 'reply',
      group: 'mail',
    }),
  ],
};
