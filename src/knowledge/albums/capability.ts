import type { Capability } from '../../platform/capability.ts';
import { t } from '../../platform/messages/message.ts';
import { EVERYONE } from '../../platform/web/user.ts';
import { albumPictureRoutes } from './picture-routes.ts';
import { albumRoutes } from './routes.ts';
import { albumTexts } from './texts.ts';

export const albums: Capability = {
  routes: [albumPictureRoutes, albumRoutes],
  texts: [albumTexts],
  places: [
    {
      path: '/albums',
      title: t('Albums'),
      description: t('Floor plans, which cable is which, and other pictures.'),
      icon: 'picture',
      roles: EVERYONE,
      menu: EVERYONE,
      section: 'albums',
    },
  ],
};
