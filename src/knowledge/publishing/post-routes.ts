/** A blog's post, and its comments. */
import type { Request, Router } from 'express';
import { found } from '../../platform/errors.ts';
import { t } from '../../platform/messages/message.ts';
import type { Services } from '../../platform/services.ts';
import { allow } from '../../platform/web/access.ts';
import { idParam } from '../../platform/web/fields.ts';
import { parse, posted, submit, type Handler } from '../../platform/web/forms.ts';
import { actor, EVERYONE } from '../../platform/web/user.ts';
import { blogPage } from './blog-page.ts';
import { addComment, commentForm } from './comments.ts';
import { editablePost, readPost } from './posts.ts';
import { commentModerate } from './procedures.ts';

export function blogPostRoutes(router: Router, services: Services): void {
  async function postOf(req: Request) {
    const post = await readPost(services, actor(req), idParam(req));
    return { ...post, blogId: found(post.blogId) };
  }

  const show: Handler = async (req, res) => {
    const { id, blogId } = await postOf(req);
    res.page('knowledge/publishing/blog', await blogPage(services, req, blogId, id));
  };

  const comment: Handler = async (req, res) => {
    const post = await postOf(req);
    const shown = await addComment(services, actor(req), post, parse(commentForm, req.body));
    res.go(
      `/blogs/posts/${post.id}`,
      shown ? t('Comment added.') : t('Your comment waits for the blog’s owner.'),
    );
  };

  const moderate: Handler = async (req, res) => {
    const post = await editablePost(services, actor(req), idParam(req));
    const verdict = posted(req, 'verdict');
    await services.db.call(commentModerate, {
      postId: post.id,
      commentId: idParam(req, 'commentId'),
      shown: verdict === 'delete' ? null : verdict === 'show',
    });
    res.go(`/blogs/posts/${post.id}#comments`);
  };

  const everyone = allow(EVERYONE);
  router
    .get('/blogs/posts/:id', everyone, show)
    .post('/blogs/posts/:id/comments', everyone, submit(show, comment))
    .post('/blogs/posts/:id/comments/:commentId', everyone, moderate);
}
