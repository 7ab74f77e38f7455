/** Writing and deleting, for articles and posts alike. */
import type { Request, Router } from 'express';
import { basePath } from '../../platform/config.ts';
import { Forbidden } from '../../platform/errors.ts';
import { t } from '../../platform/messages/message.ts';
import { changingSetup, type Services } from '../../platform/services.ts';
import { dayOf } from '../../platform/util/time.ts';
import { allow } from '../../platform/web/access.ts';
import { idParam } from '../../platform/web/fields.ts';
import { parse, submit, typedIn, type Handler } from '../../platform/web/forms.ts';
import { actor, EVERYONE, isStaff } from '../../platform/web/user.ts';
import { albumGet } from '../albums/procedures.ts';
import { ownBlog } from './blogs.ts';
import { draftOf, postForm } from './post-form.ts';
import { categoriesIn, editablePost, pathOf, savePost } from './posts.ts';
import { postDelete, postGet } from './procedures.ts';
import { editableText } from './rich-text.ts';

export function postEditorRoutes(router: Router, services: Services): void {
  const { config, db, now } = services;
  const zone = config.TIME_ZONE;
  const existing = (req: Request) => editablePost(services, actor(req), idParam(req));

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
      body: post && (await editableText(post.body, basePath(config) + pathOf(post))),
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
    const subject = await subjectOf(req);
    const draft = await draftOf(services, subject, parse(postForm, req.body), typedIn(req));
    const id = await savePost(services, actor(req), draft);
    const saved = await db.call(postGet, { actorId: actor(req).id, postId: id, now: now() });
    if (saved.post) res.go(pathOf(saved.post), t('Saved.'));
    else
      res.go('/kb', t('Saved. Until it is published, only those who work its ticket can read it.'));
  });

  const remove: Handler = async (req, res) => {
    const post = await existing(req);
    await changingSetup(services, (tx) => tx.call(postDelete, { postId: post.id }));
    res.go(
      post.blogId ? `/blogs/${post.blogId}` : '/kb',
      t('Deleted “{name}”.', { name: post.title }),
    );
  };

  const everyone = allow(EVERYONE);
  router
    .get('/kb/new', everyone, show)
    .post('/kb', everyone, save)
    .get('/blogs/:blogId/posts/new', everyone, show)
    .post('/blogs/:blogId/posts', everyone, save)
    .get('/posts/:id/edit', everyone, show)
    .post('/posts/:id', everyone, save)
    .post('/posts/:id/removal', everyone, remove);
}
