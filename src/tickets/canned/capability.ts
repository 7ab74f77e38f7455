import type { Capability } from '../../platform/capability.ts';
import { STAFF } from '../../platform/web/user.ts';
import { cannedAnonymise } from './procedures.ts';
import { cannedPicker, cannedRoutes } from './routes.ts';

export const cannedReplies: Capability = {
  routes: [cannedRoutes],
  anonymise: cannedAnonymise,
  panels: { ticketComposer: cannedPicker },
  places: [
    {
      path: '/canned',
      title: 'Canned replies',
      description: 'Answers that you give often.',
      icon: 'reply',
      roles: STAFF,
      menu: STAFF,
    },
  ],
};
