/** One mechanism for articles and for the posts of blogs. */
import { basePath } from '../../platform/config.ts';
import { mapRefusals, type Caller } from '../../platform/db/database.ts';
import { Forbidden, found, NotFound } from '../../platform/errors.ts';
import { attachFiles } from '../../platform/files/files.ts';
import { t } from '../../platform/messages/message.ts';
import { changingSetup, type Services } from '../../platform/services.ts';
import { caseless } from '../../platform/util/text.ts';
import type { Actor } from '../../platform/web/user.ts';
import { searchReplace } from '../../tickets/search/procedures.ts';
import { indexed } from '../../tickets/search/terms.ts';
import { postGet, postList, postSave, type Post } from './procedures.ts';
import { cleanedBody, plainOf } from './rich-text.ts';

export { MAX_POST_LENGTH } from './rich-text.ts';

export const pathOf = ({ id, blogId }: Pick<Post, 'id' | 'blogId'>) =>
  blogId ? `/blogs/posts/${id}` : `/kb/${id}`;

export async function readPost({ db, now }: Services, by: Actor, postId: number) {
  const { post, comments } = await db.call(postGet, { actorId: by.id, postId, now: now() });
  return { ...found(post), comments };
}

export async function editablePost(services: Services, by: Actor, postId: number) {
  const post = await readPost(services, by, postId);
  if (!post.edits) throw new Forbidden(t('You can read this, but not change it.'));
  return post;
}

export async function readArticle(services: Services, by: Actor, postId: number, read = readPost) {
  const post = await read(services, by, postId);
  if (post.blogId) throw new NotFound();
  return post;
}

export async function categoriesIn(
  { db, now }: Services,
  by: Actor,
  blogId: number | null,
): Promise<string[]> {
  return (
    await db.call(postList, { actorId: by.id, blogId, now: now(), skip: 0, take: 1 })
  ).categories.map(({ name }) => name);
}

export type Draft = Pick<
  Post,
  'blogId' | 'version' | 'title' | 'category' | 'staffOnly' | 'publishedAt' | 'reviewAt' | 'body'
> & { id?: number; ticketId?: number; restores?: boolean };

export async function indexPost(
  db: Caller,
  { id, title, category, plain }: Pick<Post, 'id' | 'title' | 'category' | 'plain'>,
): Promise<void> {
  const terms = indexed({ a: [title, category, plain].join('\n') });
  await db.call(searchReplace, { documentId: -id, terms });
}

/** A text that the post has, or that a revision of it had, is stored as it is. */
async function contentOf(services: Services, by: Actor, draft: Draft) {
  const { id, blogId, body: given, restores } = draft;
  const old = id ? await readPost(services, by, id) : undefined;
  if (given === old?.body) return { body: given, plain: old.plain, draftIds: [] };
  // A new one has no number yet, so only its folder is known.
  const path = basePath(services.config) + pathOf({ id: id ?? 0, blogId }).replace(/\/0$/, '/');
  const { body, draftIds } = restores
    ? { body: given, draftIds: [] }
    : await cleanedBody(services, by, given, { path, old: old?.body });
  return { body, draftIds, plain: await plainOf(body) };
}

export async function savePost(services: Services, by: Actor, draft: Draft): Promise<number> {
  const { now } = services;
  const { body, plain, draftIds } = await contentOf(services, by, draft);
  const category =
    (await categoriesIn(services, by, draft.blogId)).find(
      (name) => caseless(name) === caseless(draft.category),
    ) ?? draft.category;

  const saving = changingSetup(services, async (tx) => {
    const { post } = await tx.call(postSave, {
      ...draft,
      category,
      body,
      plain,
      actorId: by.id,
      now: now(),
    });
    await attachFiles(tx, by.id, draftIds, 'post', post.id);
    await indexPost(tx, { id: post.id, title: draft.title, category, plain });
    return post.id;
  });
  const stale = t(
    'Someone else saved this while you were writing; it is under Revisions. Save again to replace it with yours',
  );
  return mapRefusals({ stale: { '': stale } }, saving);
}
