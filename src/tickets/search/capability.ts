import type { Capability } from '../../platform/capability.ts';
import { t } from '../../platform/messages/message.ts';
import { EVERYONE } from '../../platform/web/user.ts';
import { searchRoutes } from './routes.ts';
import { missedSearchTexts } from './texts.ts';

export const search: Capability = {
  routes: [searchRoutes],
  keptTexts: [missedSearchTexts],
  places: [
    {
      path: '/search',
      title: t('Search'),
      description: t('Tickets, articles and people.'),
      icon: 'search',
      roles: EVERYONE,
    },
  ],
};
