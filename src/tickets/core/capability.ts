import type { Capability } from '../../platform/capability.ts';
import { settingTexts } from '../../platform/db/texts.ts';
import { fileKinds } from '../../platform/files/kinds.ts';
import { fileRoutes } from '../../platform/files/routes.ts';
import { fileJobs } from '../../platform/files/sweeping.ts';
import { fileTexts } from '../../platform/files/texts.ts';
import { t } from '../../platform/messages/message.ts';
import { adminPlace } from '../../platform/web/site-map.ts';
import { EVERYONE } from '../../platform/web/user.ts';
import { ticketTemplates } from '../mail/emails.ts';
import { wordingKinds } from '../mail/kinds.ts';
import { wordingRoutes } from '../mail/wording-routes.ts';
import { editedWording } from '../mail/wording.ts';
import { changingFile } from './attachments.ts';
import { filingRoutes } from './filing-routes.ts';
import { followUpRoutes, followUpSetting } from './follow-up-routes.ts';
import { ticketKinds } from './history.ts';
import { ticketJobs } from './jobs.ts';
import { mentionRoutes } from './mention-routes.ts';
import { messageRoutes } from './message-routes.ts';
import { ticketsOfPerson } from './person-panel.ts';
import { ticketTexts } from './texts.ts';
import { ticketRoutes } from './ticket-routes.ts';
import { userConsoleRoutes } from './user-console.ts';

export const tickets: Capability = {
  routes: [
    userConsoleRoutes,
    filingRoutes,
    ticketRoutes,
    messageRoutes,
    mentionRoutes,
    followUpRoutes,
  ],
  texts: [ticketTexts],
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
  texts: [fileTexts],
  jobs: [fileJobs],
  kinds: [fileKinds],
};

export const mailWording: Capability = {
  routes: [wordingRoutes],
  kinds: [wordingKinds],
  keptTexts: [settingTexts(editedWording)],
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
