/** Writing, revising and deleting, for articles and posts alike. */
import type { Request, Router } from 'express';
import { z } from 'zod';
import { Forbidden, found } from '../../platform/errors.ts';
import { draftIds } from '../../platform/files/uploads.ts';
import { changingSetup, type Services } from '../../platform/services.ts';
import { dayOf, startOfDay } from '../../platform/util/time.ts';
import { allow } from '../../platform/web/access.ts';
import {
  checkbox,
  day,
  idParam,
  line,
  paragraphs,
  required,
  toId,
} from '../../platform/web/fields.ts';
import { parse, posted, submit, typedIn, type Handler } from '../../platform/web/forms.ts';
import { actor, EVERYONE, isStaff } from '../../platform/web/user.ts';
import { albumGet } from '../albums/procedures.ts';
import { ownBlog } from './blogs.ts';
import { categoriesIn, editablePost, MAX_POST_LENGTH, pathOf, savePost } from './posts.ts';
import { postDelete, postGet, postRevisionList } from './procedures.ts';
import { asParagraphs } from './rich-text.ts';

const postForm = z.object({
  title: required(line('title', 200), 'Enter a title'),
  body: paragraphs('text', MAX_POST_LENGTH),
  category: line('category', 60),
  staffOnly: checkbox,
  published: checkbox,
  publishOn: day('publication date'),
  reviewOn: day('review date'),
});

export function postEditorRoutes(router: Router, services: Services): void {
  const { config, db, now } = services;
  const zone = config.TIME_ZONE;
  const existing = (req: Request) => editablePost(services, actor(req), idParam(req));

  /** The post being edited, or the place where a new one goes. */
  async function subjectOf(req: Request) {
    if (req.params.id) return existing(req).then((post) => ({ post, blogId: post.blogId }));
    if (req.params.blogId)
      return {
        post: undefined,
        blogId: (await ownBlog(services, actor(req), idParam(req, 'blogId'))).id,
      };
    if (!isStaff(actor(req))) throw new Forbidden();
    return { post: undefined, blogId: null };
  }

  const show: Handler = async (req, res) => {
    const { post, blogId } = await subjectOf(req);
    const home = blogId ? `/blogs/${blogId}` : '/kb';
    res.page('knowledge/publishing/edit', {
      post,
      blogId,
      back: post ? pathOf(post) : home,
      action: post ? `/posts/${post.id}` : blogId ? `${home}/posts` : home,
      days: {
        publishOn: dayOf(post?.publishedAt ?? now(), zone),
        reviewOn: post?.reviewAt && dayOf(post.reviewAt, zone),
      },
      categories: await categoriesIn(services, actor(req), blogId),
      pictures: (await db.call(albumGet, { skip: 0, take: 120 })).pictures,
    });
  };

  const save = submit(show, async (req, res) => {
    const { post, blogId } = await subjectOf(req);
    const { published, publishOn, reviewOn, body, ...input } = parse(postForm, req.body);
    const sameDay = [post?.publishedAt, now()].find(
      (time) => time && dayOf(time, zone) === (publishOn || dayOf(now(), zone)),
    );
    const pictures = draftIds(typedIn(req))
      .map((id) => `<p><img src="/files/${id}"></p>`)
      .join('');
    const id = await savePost(services, actor(req), {
      ...input,
      blogId,
      id: post?.id,
      version: toId(posted(req, 'version')) ?? 0,
      body: pictures && !body.startsWith('<') ? asParagraphs(body) + pictures : body + pictures,
      staffOnly: input.staffOnly && !blogId,
      publishedAt: published ? (sameDay ?? startOfDay(publishOn, zone)) : null,
      reviewAt: reviewOn ? startOfDay(reviewOn, zone) : null,
    });
    const saved = await db.call(postGet, { actorId: actor(req).id, postId: id, now: now() });
    if (saved.post) res.go(pathOf({ id, blogId }), 'Saved.');
    else res.go('/kb', 'Saved. Until it is published, only those who work its ticket can read it.');
  });

  async function revisionsOf(req: Request) {
    const post = await existing(req);
    const version = toId(req.params.version ?? req.query.version) ?? post.version;
    const { revisions } = await db.call(postRevisionList, {
      actorId: actor(req).id,
      postId: post.id,
      version,
      now: now(),
    });
    return {
      post,
      revisions,
      back: pathOf(post),
      revision: found(revisions.find((one) => one.version === version)),
    };
  }

  const restore: Handler = async (req, res) => {
    const { post, revision } = await revisionsOf(req);
    const { title, body, version, isPrivate } = revision;
    const publishedAt = isPrivate ? null : post.publishedAt;
    await savePost(services, actor(req), { ...post, title, body, publishedAt });
    const caution = isPrivate ? ' It is a draft until you publish it.' : '';
    res.go(pathOf(post), `Restored revision ${version}.${caution}`);
  };

  const remove: Handler = async (req, res) => {
    const post = await existing(req);
    await changingSetup(services, (tx) => tx.call(postDelete, { postId: post.id }));
    res.go(post.blogId ? `/blogs/${post.blogId}` : '/kb', `Deleted “${post.title}”.`);
  };

  const everyone = allow(EVERYONE);
  router
    .get('/kb/new', everyone, show)
    .post('/kb', everyone, save)
    .get('/blogs/:blogId/posts/new', everyone, show)
    .post('/blogs/:blogId/posts', everyone, save)
    .get('/posts/:id/edit', everyone, show)
    .post('/posts/:id', everyone, save)
    .get('/posts/:id/revisions', everyone, async (req, res) =>
      res.page('knowledge/publishing/revisions', await revisionsOf(req)),
    )
    .post('/posts/:id/revisions/:version', everyone, restore)
    .post('/posts/:id/removal', everyone, remove);
}
