import type { Capability } from '../capability.ts';
import { t } from '../messages/message.ts';
import { adminPlace } from '../web/site-map.ts';
import { outboxSweeping } from './delivery.ts';
import { outboxRoutes } from './routes.ts';
import { outboxTexts } from './texts.ts';

export const outbox: Capability = {
  routes: [outboxRoutes],
  texts: [outboxTexts],
  jobs: [outboxSweeping],
  places: [
    adminPlace({
      path: '/admin/outbox',
      title: t('Outbox'),
      description: t('Mail that was sent, or is waiting to be.'),
      icon: 'mail',
      group: 'mail',
    }),
  ],
};
