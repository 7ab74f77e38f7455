import type { Request } from 'express';
import { z } from 'zod';
import { t } from '../../platform/messages/message.ts';
import type { Services } from '../../platform/services.ts';
import { dayOf, isDay, startOfDay } from '../../platform/util/time.ts';
import { day, line } from '../../platform/web/fields.ts';
import { parse } from '../../platform/web/forms.ts';
import { pageAsked, pager, slice } from '../../platform/web/paging.ts';
import { actor } from '../../platform/web/user.ts';
import { readBlog, runs } from './blogs.ts';
import { calendarOf } from './calendar.ts';
import { readPost } from './posts.ts';
import { postList } from './procedures.ts';

const PAGE = 20;

const blogQuery = z.object({
  category: line(t('Category'), 60),
  day: day(t('Day')),
  month: line(t('Month'), 7),
});

/** What a blog's page shows. It opens on the newest published post, unless one is named. */
export async function blogPage(services: Services, req: Request, blogId: number, postId?: number) {
  const { db, now, languages } = services;
  const zone = services.config.TIME_ZONE;
  const [user, query, page] = [actor(req), parse(blogQuery, req.query), pageAsked(req)];
  const blog = await readBlog(services, blogId);
  const span = query.day
    ? { from: startOfDay(query.day, zone), before: startOfDay(query.day, zone, 1) }
    : {};
  const { posts, categories, times } = await db.call(postList, {
    actorId: user.id,
    blogId,
    category: query.category || null,
    ...span,
    now: now(),
    ...slice(page, PAGE),
  });
  const id =
    postId ??
    (posts.find(({ publishedAt }) => publishedAt && publishedAt <= now()) ?? posts[0])?.id;
  const post = id ? await readPost(services, user, id) : undefined;
  const month = isDay(`${query.month}-01`)
    ? query.month
    : (query.day || dayOf(post?.publishedAt ?? now(), zone)).slice(0, 7);
  const calendar = calendarOf(
    month,
    times.map(({ publishedAt }) => dayOf(publishedAt, zone)),
    languages.of(req).locale,
  );
  return {
    blog,
    post,
    posts,
    categories,
    query,
    calendar,
    runs: runs(user, blog),
    pager: pager(page, posts[0]?.total ?? 0, PAGE),
  };
}
