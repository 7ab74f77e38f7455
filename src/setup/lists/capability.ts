import type { Capability } from '../../platform/capability.ts';
import { adminPlace } from '../../platform/web/site-map.ts';
import { itemRoutes } from './item-routes.ts';
import { listItemKinds, LISTS } from './kinds.ts';
import { listRoutes } from './routes.ts';

export const lists: Capability = {
  routes: [listRoutes, itemRoutes],
  kinds: [listItemKinds],
  places: [
    ...Object.values(LISTS).map(({ slug, title, description }) =>
      adminPlace({
        path: `/admin/lists/${slug}`,
        title,
        description,
        icon: 'list',
        group: 'lists',
      }),
    ),
  ],
};
