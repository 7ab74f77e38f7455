import type { Capability } from '../capability.ts';
import { adminPlace } from '../web/site-map.ts';
import { LISTS } from './kinds.ts';
import { listRoutes } from './routes.ts';

export const lists: Capability = {
  routes: [listRoutes],
  places: [
    ...Object.values(LISTS).map(({ slug, title, description }) =>
      adminPlace({
        path: `/admin/lists/${slug}`,
        title,
        description,
        icon: 'list',
        group: 'Lists',
      }),
    ),
  ],
};
