import { z } from 'zod';
import { mapRefusals } from '../../platform/db/database.ts';
import { t } from '../../platform/messages/message.ts';
import type { Services } from '../../platform/services.ts';
import { digest } from '../../platform/util/secrets.ts';
import { line, paragraphs, required } from '../../platform/web/fields.ts';
import type { Actor } from '../../platform/web/user.ts';
import { readBlog } from './blogs.ts';
import { commentAdd, type Post } from './procedures.ts';

const MAX_COMMENTS = 1000;

export const commentForm = z.object({
  body: required(paragraphs(t('Comment'), 5000), t('Write a comment')),
  formId: line(t('Form id'), 100),
});

/** Returns whether it is shown at once. The same form sent twice makes one comment. */
export async function addComment(
  services: Services,
  by: Actor,
  post: Post & { blogId: number },
  { body, formId }: z.output<typeof commentForm>,
): Promise<boolean> {
  const shown = post.edits || !(await readBlog(services, post.blogId)).moderated;
  const adding = services.db.call(commentAdd, {
    postId: post.id,
    authorId: by.id,
    body,
    shown,
    submission: digest(JSON.stringify([formId, post.id, by.id, body])),
    max: MAX_COMMENTS,
    now: services.now(),
  });
  const full = t('A post can have {max} comments', { max: MAX_COMMENTS });
  await mapRefusals({ 'too-many': { body: full } }, adding);
  return shown;
}
