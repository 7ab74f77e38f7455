import type { Capability } from '../../platform/capability.ts';
import { EVERYONE } from '../../platform/web/user.ts';
import { articleRoutes } from './article-routes.ts';
import { blogRoutes } from './blog-routes.ts';
import { postEditorRoutes } from './editor-routes.ts';
import { postCommentAnonymise, postPurge } from './procedures.ts';
import { selfServiceReport } from './self-service.ts';

export const articles: Capability = {
  routes: [postEditorRoutes, articleRoutes],
  anonymise: postCommentAnonymise,
  purge: postPurge,
  report: selfServiceReport,
  places: [
    {
      path: '/kb',
      title: 'Knowledge base',
      description: 'Answers that others have needed too.',
      icon: 'book',
      roles: EVERYONE,
      menu: EVERYONE,
      section: 'articles',
    },
  ],
};

export const blogs: Capability = {
  routes: [blogRoutes],
  places: [
    {
      path: '/blogs',
      title: 'Blogs',
      description: 'News from IT and other teams.',
      icon: 'pen',
      roles: EVERYONE,
      menu: EVERYONE,
      section: 'blogs',
    },
  ],
};
