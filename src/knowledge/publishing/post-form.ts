import { z } from 'zod';
import { t } from '../../platform/messages/message.ts';
import type { Services } from '../../platform/services.ts';
import { dayOf, startOfDay } from '../../platform/util/time.ts';
import { checkbox, day, line, paragraphs, required, toId } from '../../platform/web/fields.ts';
import { MAX_POST_LENGTH, type Draft } from './posts.ts';
import type { Post } from './procedures.ts';
import { asParagraphs } from './rich-text.ts';

export const postForm = z.object({
  title: required(line(t('Title'), 200), t('Enter a title')),
  body: paragraphs(t('Text'), MAX_POST_LENGTH),
  category: line(t('Category'), 60),
  version: z
    .unknown()
    .optional()
    .transform((typed) => toId(typed) ?? 0),
  staffOnly: checkbox,
  published: checkbox,
  publishOn: day(t('Publication date')),
  reviewOn: day(t('Review date')),
});

/** The post being edited, or the place where a new one goes. */
export interface Subject {
  post?: Post;
  blogId: number | null;
}

/** A post keeps its time while its day is unchanged. Uploaded pictures go below the text. */
export function draftOf(
  { config, now }: Services,
  { post, blogId }: Subject,
  { published, publishOn, reviewOn, body, ...input }: z.output<typeof postForm>,
  fileIds: number[],
): Draft {
  const zone = config.TIME_ZONE;
  const sameDay = [post?.publishedAt, now()].find(
    (time) => time && dayOf(time, zone) === (publishOn || dayOf(now(), zone)),
  );
  const pictures = fileIds.map((id) => `<p><img src="/files/${id}"></p>`).join('');
  return {
    ...input,
    blogId,
    id: post?.id,
    body: pictures && !body.startsWith('<') ? asParagraphs(body) + pictures : body + pictures,
    staffOnly: input.staffOnly && !blogId,
    publishedAt: published ? (sameDay ?? startOfDay(publishOn, zone)) : null,
    reviewAt: reviewOn ? startOfDay(reviewOn, zone) : null,
  };
}
