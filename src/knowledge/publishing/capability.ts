import type { Capability } from '../../platform/capability.ts';
import { t } from '../../platform/messages/message.ts';
import { EVERYONE } from '../../platform/web/user.ts';
import { articleRoutes } from './article-routes.ts';
import { blogListRoutes } from './blog-list-routes.ts';
import { blogRoutes } from './blog-routes.ts';
import { postEditorRoutes } from './editor-routes.ts';
import { blogKinds } from './kinds.ts';
import { blogPostRoutes } from './post-routes.ts';
import { postCommentAnonymise, postPurge } from './procedures.ts';
import { revisionRoutes } from './revision-routes.ts';
import { selfServiceReport } from './self-service.ts';
import { postTexts } from './texts.ts';
import { ticketArticleRoutes } from './ticket-routes.ts';

export const articles: Capability = {
  routes: [postEditorRoutes, revisionRoutes, articleRoutes, ticketArticleRoutes],
  texts: [postTexts],
  anonymise: postCommentAnonymise,
  purge: postPurge,
  report: selfServiceReport,
  places: [
    {
      path: '/kb',
      title: t('Knowledge base'),
      description: t('Answers that others have needed too.'),
      icon: 'book',
      roles: EVERYONE,
      menu: EVERYONE,
      section: 'articles',
    },
  ],
};

export const blogs: Capability = {
  routes: [blogListRoutes, blogPostRoutes, blogRoutes],
  kinds: [blogKinds],
  places: [
    {
      path: '/blogs',
      title: t('Blogs'),
      description: t('News from IT and other teams.'),
      icon: 'pen',
      roles: EVERYONE,
      menu: EVERYONE,
      section: 'blogs',
    },
  ],
};
