import type { Request, Response, Router } from 'express';
import { z } from 'zod';
import { audited } from '../../platform/audit/audit.ts';
import { mapRefusals } from '../../platform/db/database.ts';
import { Forbidden, found } from '../../platform/errors.ts';
import { changingSetup, type Services } from '../../platform/services.ts';
import { digest } from '../../platform/util/secrets.ts';
import { caseless } from '../../platform/util/text.ts';
import { dayOf, isDay, startOfDay } from '../../platform/util/time.ts';
import { allow } from '../../platform/web/access.ts';
import {
  checkbox,
  day,
  idParam,
  line,
  nameField,
  paragraphs,
  required,
} from '../../platform/web/fields.ts';
import { parse, posted, submit, typedIn, type Handler } from '../../platform/web/forms.ts';
import { pageAsked, pager, slice } from '../../platform/web/paging.ts';
import { actor, EVERYONE, MANAGERS, ROLES } from '../../platform/web/user.ts';
import { bloggers, mayStartBlog, ownBlog, readBlog, runs } from './blogs.ts';
import { calendarOf } from './calendar.ts';
import { editablePost, readPost } from './posts.ts';
import * as sql from './procedures.ts';

const [PAGE, MAX_BLOGS, MAX_COMMENTS] = [20, 20, 1000];

const blogForm = z.object({
  name: nameField,
  description: line('description', 500),
  moderated: checkbox,
});
const blogQuery = z.object({
  category: line('category', 60),
  day: day('day'),
  month: line('month', 7),
});
const commentForm = z.object({
  body: required(paragraphs('comment', 5000), 'Write a comment'),
  formId: line('form id', 100),
});

export function blogRoutes(router: Router, services: Services): void {
  const { config, db, now } = services;
  const zone = config.TIME_ZONE;

  const list =
    (mine: boolean): Handler =>
    async (req, res) => {
      const [user, page] = [actor(req), pageAsked(req)];
      const { blogs } = await db.call(sql.blogList, {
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

  /** A blog opens on its newest published post, unless one is named. */
  async function showBlog(req: Request, res: Response, blogId: number, postId?: number) {
    const [user, query, page] = [actor(req), parse(blogQuery, req.query), pageAsked(req)];
    const blog = await readBlog(services, blogId);
    const span = query.day
      ? { from: startOfDay(query.day, zone), before: startOfDay(query.day, zone, 1) }
      : {};
    const { posts, categories, times } = await db.call(sql.postList, {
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
    );
    res.page('knowledge/publishing/blog', {
      blog,
      post,
      posts,
      categories,
      query,
      calendar,
      runs: runs(user, blog),
      pager: pager(page, posts[0]?.total ?? 0, PAGE),
    });
  }

  async function postOf(req: Request) {
    const post = await readPost(services, actor(req), idParam(req));
    return { ...post, blogId: found(post.blogId) };
  }
  const showPost: Handler = async (req, res) =>
    showBlog(req, res, (await postOf(req)).blogId, idParam(req));

  async function edited(req: Request) {
    if (req.params.id) return ownBlog(services, actor(req), idParam(req));
    if (!(await mayStartBlog(services, actor(req))))
      throw new Forbidden('Your role may not start a blog.');
    return undefined;
  }
  const edit: Handler = async (req, res) =>
    res.page('knowledge/publishing/blog-edit', { blog: await edited(req) });

  const save = submit(edit, async (req, res) => {
    const [old, input] = [await edited(req), parse(blogForm, req.body)];
    const args = {
      ...input,
      id: old?.id,
      ownerId: actor(req).id,
      nameKey: caseless(input.name),
      most: MAX_BLOGS,
    };
    const reasons = {
      'name-taken': { name: `There is already a blog called “${input.name}”` },
      'too-many': { name: `You can have ${MAX_BLOGS} blogs` },
    };
    const { blog } = await mapRefusals(
      reasons,
      changingSetup(services, (tx) => tx.call(sql.blogSave, args)),
    );
    res.go(`/blogs/${blog.id}`, 'Saved.');
  });

  const remove: Handler = async (req, res) => {
    const { id, name } = found(await edited(req));
    await changingSetup(services, (tx) => tx.call(sql.postDelete, { blogId: id }));
    res.go('/blogs', `Deleted “${name}”.`);
  };

  const comment: Handler = async (req, res) => {
    const [post, { body, formId }, authorId] = [
      await postOf(req),
      parse(commentForm, req.body),
      actor(req).id,
    ];
    const shown = post.edits || !(await readBlog(services, post.blogId)).moderated;
    const submission = digest(JSON.stringify([formId, post.id, authorId, body]));
    const adding = db.call(sql.commentAdd, {
      postId: post.id,
      authorId,
      body,
      shown,
      submission,
      most: MAX_COMMENTS,
      now: now(),
    });
    await mapRefusals({ 'too-many': { body: `A post can have ${MAX_COMMENTS} comments` } }, adding);
    res.go(
      `/blogs/posts/${post.id}`,
      shown ? 'Comment added.' : 'Your comment waits for the blog’s owner.',
    );
  };

  const moderate: Handler = async (req, res) => {
    const post = await editablePost(services, actor(req), idParam(req));
    const shown = posted(req, 'verdict') === 'delete' ? null : posted(req, 'verdict') === 'show';
    await db.call(sql.commentModerate, {
      postId: post.id,
      commentId: idParam(req, 'commentId'),
      shown,
    });
    res.go(`/blogs/posts/${post.id}#comments`);
  };

  const chooseRoles: Handler = async (req, res) => {
    const roles = ROLES.filter((role) => [typedIn(req).roles].flat().includes(role));
    await audited(
      services,
      { by: actor(req), summary: 'Chose who may start a blog', detail: roles.join(', ') },
      (tx) => bloggers.write(tx, roles),
    );
    res.go('/blogs', 'Saved.');
  };

  const everyone = allow(EVERYONE);
  router
    .get('/blogs', everyone, list(false))
    .get('/blogs/mine', everyone, list(true))
    .get('/blogs/new', everyone, edit)
    .post('/blogs', everyone, save)
    .post('/blogs/roles', allow(MANAGERS), chooseRoles)
    .get('/blogs/posts/:id', everyone, showPost)
    .post('/blogs/posts/:id/comments', everyone, submit(showPost, comment))
    .post('/blogs/posts/:id/comments/:commentId', everyone, moderate)
    .get('/blogs/:id', everyone, (req, res) => showBlog(req, res, idParam(req)))
    .get('/blogs/:id/edit', everyone, edit)
    .post('/blogs/:id', everyone, save)
    .post('/blogs/:id/removal', everyone, remove);
}
