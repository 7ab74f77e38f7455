import { z } from 'zod';
import {
  editablePost,
  MAX_POST_LENGTH,
  readArticle,
  savePost,
} from '../../knowledge/publishing/posts.ts';
import { verbatim } from '../../platform/messages/message.ts';
import { line, paragraphs, required } from '../../platform/web/fields.ts';
import { DESK, STAFF } from '../../platform/web/user.ts';
import { endpoint, given, id, moment, paged, pageOf, pageQuery } from './endpoint.ts';
import { articlePageGet } from './procedures.ts';

const summary = z.object({
  id,
  title: z.string(),
  category: z.string(),
  staffOnly: z.boolean(),
  publishedAt: moment.nullable(),
  updatedAt: moment,
});
const article = summary.extend({ version: z.int(), body: z.string().describe('HTML') });

const title = required(line(verbatim('Title'), 200), verbatim('Enter a title'));
const draft = z.object({
  title,
  body: paragraphs(verbatim('Body'), MAX_POST_LENGTH).describe('HTML, which is cleaned'),
  category: line(verbatim('Category'), 60),
  staffOnly: z.boolean().default(false),
  published: z.boolean().default(false),
});

export const ARTICLES = [
  endpoint({
    route: 'GET /articles',
    summary: 'Articles of the knowledge base, oldest first',
    query: pageQuery,
    response: pageOf(summary),
    async handle({ services: { db, now }, by, query: { cursor, limit } }) {
      const page = { actorId: by.id, afterId: cursor, now: now(), take: limit + 1 };
      return paged((await db.call(articlePageGet, page)).articles, limit);
    },
  }),
  endpoint({
    route: 'GET /articles/:id',
    summary: 'One article',
    response: article,
    handle: ({ services, by, id }) => readArticle(services, by, id),
  }),
  endpoint({
    route: 'POST /articles',
    summary: 'Write an article',
    roles: STAFF,
    body: draft,
    status: 201,
    response: article,
    async handle({ services, by, body }) {
      const publishedAt = body.published ? services.now() : null;
      const fresh = { ...body, publishedAt, blogId: null, reviewAt: null, version: 0 };
      return readArticle(services, by, await savePost(services, by, fresh));
    },
  }),
  endpoint({
    route: 'PATCH /articles/:id',
    summary: 'Change an article. With `version`, it is refused if someone has saved since',
    roles: STAFF,
    body: draft.extend({ title: title.prefault('-'), version: id.optional() }),
    response: article,
    async handle(call) {
      const { services, by, id } = call;
      const before = await readArticle(services, by, id, editablePost);
      const { published = before.publishedAt !== null, ...changes } = given(call);
      await savePost(services, by, {
        ...before,
        ...changes,
        publishedAt: published ? (before.publishedAt ?? services.now()) : null,
      });
      // Unpublishing may have put it out of their sight, but they know what they saved.
      return readArticle(services, DESK, id);
    },
  }),
];
