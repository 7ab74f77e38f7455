import type { Capability } from '../../platform/capability.ts';
import { fileKinds } from '../../platform/files/kinds.ts';
import { fileRoutes } from '../../platform/files/routes.ts';
import { fileJobs } from '../../platform/files/sweeping.ts';
import { t } from '../../platform/messages/message.ts';
import { adminPlace } from '../../platform/web/site-map.ts';
import { EVERYONE } from '../../platform/web/user.ts';
import { ticketTemplates } from '../mail/emails.ts';
import { wordingKinds } from '../mail/kinds.ts';
import { wordingRoutes } from '../mail/wording-routes.ts';
import { changingFile } from './attachments.ts';
import { filingRoutes } from './filing-routes.ts';
import { followUpRoutes, followUpSetting } from './follow-up-routes.ts';
import { ticketKinds } from './history.ts';
import { ticketJobs } from './jobs.ts';
import { messageRoutes } from './message-routes.ts';
import { ticketsOfPerson } from './person-panel.ts';
import { ticketRoutes } from './ticket-routes.ts';
import { userConsoleRoutes } from './user-console.ts';

export const tickets: Capability = {
  routes: [userConsoleRoutes, filingRoutes, ticketRoutes, messageRoutes, followUpRoutes],
  jobs: [ticketJobs],
  mail: ticketTemplates,
  kinds: [ticketKinds],
  panels: { person: ticketsOfPerson, list: followUpSetting },
  places: [
    {
      path: '/my',
      title: t('My tickets'),
      description: t('What you have asked for, and where it stands.'),
      icon: 'ticket',
      roles: EVERYONE,
      covers: /^\/(tickets\/\d|problems\/)/,
      menu: EVERYONE,
    },
    {
      path: '/tickets/new',
      title: t('Add a ticket'),
      description: t('Report a problem or ask for something.'),
      icon: 'plus',
      roles: EVERYONE,
    },
  ],
};

export const attachments: Capability = {
  routes: [(router, services) => fileRoutes(router, services, changingFile(services))],
  jobs: [fileJobs],
  kinds: [fileKinds],
};

export const mailWording: Capability = {
  routes: [wordingRoutes],
  kinds: [wordingKinds],
  places: [
    adminPlace({
      path: '/admin/wording',
      title: t('Wording'),
      description: t('What the desk’s mail says.'),
      icon: 'reply',
      group: 'mail',
    }),
  ],
};
