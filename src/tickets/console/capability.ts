import type { Capability } from '../../platform/capability.ts';
import { t } from '../../platform/messages/message.ts';
import { STAFF } from '../../platform/web/user.ts';
import { viewAnonymise } from './procedures.ts';
import { consoleRoutes } from './routes.ts';
import { sideBar, viewsNaming } from './saved-views.ts';
import { viewTexts } from './texts.ts';
import { viewRoutes } from './view-routes.ts';

export const ticketConsole: Capability = {
  routes: [consoleRoutes, viewRoutes],
  texts: [viewTexts],
  anonymise: viewAnonymise,
  middleware: sideBar,
  referencesTo: viewsNaming,
  places: [
    {
      path: '/console',
      title: t('Console'),
      description: t('The tickets in your queues.'),
      icon: 'inbox',
      roles: STAFF,
      covers: /^\/tickets\/\d/,
    },
  ],
};
