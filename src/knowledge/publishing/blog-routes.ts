import type { Request, Router } from 'express';
import { Forbidden, found } from '../../platform/errors.ts';
import { t } from '../../platform/messages/message.ts';
import { changingSetup, type Services } from '../../platform/services.ts';
import { allow } from '../../platform/web/access.ts';
import { idParam } from '../../platform/web/fields.ts';
import { parse, submit, type Handler } from '../../platform/web/forms.ts';
import { actor, EVERYONE } from '../../platform/web/user.ts';
import { blogPage } from './blog-page.ts';
import { blogForm, mayStartBlog, ownBlog, saveBlog } from './blogs.ts';
import { postDelete } from './procedures.ts';

export function blogRoutes(router: Router, services: Services): void {
  const show: Handler = async (req, res) =>
    res.page('knowledge/publishing/blog', await blogPage(services, req, idParam(req)));

  async function edited(req: Request) {
    if (req.params.id) return ownBlog(services, actor(req), idParam(req));
    if (!(await mayStartBlog(services, actor(req))))
      throw new Forbidden(t('Your role may not start a blog.'));
    return undefined;
  }
  const edit: Handler = async (req, res) =>
    res.page('knowledge/publishing/blog-edit', { blog: await edited(req) });

  const save = submit(edit, async (req, res) => {
    const old = await edited(req);
    const id = await saveBlog(services, actor(req), old?.id, parse(blogForm, req.body));
    res.go(`/blogs/${id}`, t('Saved.'));
  });

  const remove: Handler = async (req, res) => {
    const { id, name } = found(await edited(req));
    await changingSetup(services, (tx) => tx.call(postDelete, { blogId: id }));
    res.go('/blogs', t('Deleted “{name}”.', { name }));
  };

  const everyone = allow(EVERYONE);
  router
    .get('/blogs/new', everyone, edit)
    .post('/blogs', everyone, save)
    .get('/blogs/:id', everyone, show)
    .get('/blogs/:id/edit', everyone, edit)
    .post('/blogs/:id', everyone, save)
    .post('/blogs/:id/removal', everyone, remove);
}
