import { found } from '../../platform/errors.ts';
import type { Services } from '../../platform/services.ts';
import type { Actor } from '../../platform/web/user.ts';
import { editablePost, savePost } from './posts.ts';
import { postRevisionList } from './procedures.ts';

/** A post's revisions, and the one that is asked for, or else the latest. */
export async function readRevisions(services: Services, by: Actor, postId: number, asked?: number) {
  const post = await editablePost(services, by, postId);
  const version = asked ?? post.version;
  const { revisions } = await services.db.call(postRevisionList, {
    actorId: by.id,
    postId,
    version,
    now: services.now(),
  });
  return { post, revisions, revision: found(revisions.find((one) => one.version === version)) };
}

/** One that was never published makes the post a draft again. */
export async function restoreRevision(
  services: Services,
  by: Actor,
  { post, revision }: Awaited<ReturnType<typeof readRevisions>>,
): Promise<void> {
  const { title, body, isPrivate } = revision;
  const publishedAt = isPrivate ? null : post.publishedAt;
  await savePost(services, by, { ...post, title, body, publishedAt, restores: true });
}
