import type { Capability } from '../../platform/capability.ts';
import { t } from '../../platform/messages/message.ts';
import { STAFF } from '../../platform/web/user.ts';
import { cannedPicker, pickerRoutes } from './picker.ts';
import { cannedAnonymise } from './procedures.ts';
import { cannedRoutes } from './routes.ts';
import { cannedTexts } from './texts.ts';

export const cannedReplies: Capability = {
  routes: [cannedRoutes, pickerRoutes],
  texts: [cannedTexts],
  anonymise: cannedAnonymise,
  panels: { ticketComposer: cannedPicker },
  places: [
    {
      path: '/canned',
      title: t('Canned replies'),
      description: t('Answers that you give often.'),
      icon: 'reply',
      roles: STAFF,
      menu: STAFF,
    },
  ],
};
