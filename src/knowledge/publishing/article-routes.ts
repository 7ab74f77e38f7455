import type { Request, Router } from 'express';
import { t } from '../../platform/messages/message.ts';
import type { Services } from '../../platform/services.ts';
import { allow } from '../../platform/web/access.ts';
import { idParam, line } from '../../platform/web/fields.ts';
import { parse, posted, type Handler } from '../../platform/web/forms.ts';
import { pageAsked, pager, slice } from '../../platform/web/paging.ts';
import { actor, EVERYONE } from '../../platform/web/user.ts';
import { readArticle } from './posts.ts';
import { postList, postVoteSet } from './procedures.ts';

export function articleRoutes(router: Router, services: Services): void {
  const { db, now } = services;

  const articleOf = (req: Request) => readArticle(services, actor(req), idParam(req));

  const list: Handler = async (req, res) => {
    const category = parse(line(t('Category'), 60), req.query.category ?? '');
    const page = pageAsked(req);
    const { posts, categories } = await db.call(postList, {
      actorId: actor(req).id,
      category: category || null,
      now: now(),
      ...slice(page),
    });
    res.page('knowledge/publishing/articles', {
      posts,
      categories,
      category,
      pager: pager(page, posts[0]?.total ?? 0),
    });
  };

  const show: Handler = async (req, res) =>
    res.page('knowledge/publishing/article', {
      post: await articleOf(req),
      fromForm: req.query.from === 'form',
    });

  const vote: Handler = async (req, res) => {
    const [{ id }, answer] = [await articleOf(req), posted(req, 'answer')];
    await db.call(postVoteSet, {
      postId: id,
      personId: actor(req).id,
      helpful: answer !== 'no',
      solvedAt: answer === 'solved' ? now() : null,
    });
    if (answer === 'solved') res.go('/my', t('Good. No ticket was filed.'));
    else res.go(`/kb/${id}`, t('Thank you for telling us.'));
  };

  const everyone = allow(EVERYONE);
  router
    .get('/kb', everyone, list)
    .get('/kb/:id', everyone, show)
    .post('/kb/:id/votes', everyone, vote);
}
