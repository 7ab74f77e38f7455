import type { Capability } from '../capability.ts';
import { t } from '../messages/message.ts';
import { unsentFormTexts } from '../web/texts.ts';
import { MANAGERS } from '../web/user.ts';
import { filledSections, siteRoutes } from './routes.ts';

export const site: Capability = {
  routes: [siteRoutes],
  keptTexts: [unsentFormTexts],
  middleware: filledSections,
  places: [
    {
      path: '/admin',
      title: t('Administration'),
      description: t('How the desk is set up.'),
      icon: 'sliders',
      roles: MANAGERS,
      menu: MANAGERS,
    },
  ],
};
