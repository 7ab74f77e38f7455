import type { Router } from 'express';
import { t } from '../../platform/messages/message.ts';
import type { Services } from '../../platform/services.ts';
import { allow } from '../../platform/web/access.ts';
import { typedIn, type Handler } from '../../platform/web/forms.ts';
import { pageAsked, pager, slice } from '../../platform/web/paging.ts';
import { actor, EVERYONE, MANAGERS, ROLES } from '../../platform/web/user.ts';
import { bloggers, chooseBloggers, mayStartBlog } from './blogs.ts';
import { blogList } from './procedures.ts';

const PAGE = 20;

export function blogListRoutes(router: Router, services: Services): void {
  const { db, now } = services;

  const list =
    (mine: boolean): Handler =>
    async (req, res) => {
      const [user, page] = [actor(req), pageAsked(req)];
      const { blogs } = await db.call(blogList, {
        ownerId: mine ? user.id : null,
        now: now(),
        ...slice(page, PAGE),
      });
      const [mayStart, roles] = [await mayStartBlog(services, user), await bloggers.read(db)];
      res.page('knowledge/publishing/blogs', {
        blogs,
        mine,
        mayStart,
        roles,
        pager: pager(page, blogs[0]?.total ?? 0, PAGE),
      });
    };

  const chooseRoles: Handler = async (req, res) => {
    const roles = ROLES.filter((role) => [typedIn(req).roles].flat().includes(role));
    await chooseBloggers(services, actor(req), roles);
    res.go('/blogs', t('Saved.'));
  };

  const everyone = allow(EVERYONE);
  router
    .get('/blogs', everyone, list(false))
    .get('/blogs/mine', everyone, list(true))
    .post('/blogs/roles', allow(MANAGERS), chooseRoles);
}
