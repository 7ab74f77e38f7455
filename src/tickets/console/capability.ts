import type { Capability } from '../../platform/capability.ts';
import { STAFF } from '../../platform/web/user.ts';
import { viewAnonymise } from './procedures.ts';
import { consoleRoutes } from './routes.ts';
import { sideBar, viewsNaming } from './saved-views.ts';

export const ticketConsole: Capability = {
  routes: [consoleRoutes],
  anonymise: viewAnonymise,
  middleware: sideBar,
  referencesTo: viewsNaming,
  places: [
    {
      path: '/console',
      title: 'Console',
      description: 'The tickets in your queues.',
      icon: 'inbox',
      roles: STAFF,
      covers: /^\/tickets\/\d/,
    },
  ],
};
