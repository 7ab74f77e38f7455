import { z } from 'zod';
import { basePath } from '../../platform/config.ts';
import { InvalidInput } from '../../platform/errors.ts';
import { draftIds } from '../../platform/files/uploads.ts';
import { t } from '../../platform/messages/message.ts';
import { htmlOf } from '../../platform/rich-text/html.ts';
import { htmlField } from '../../platform/rich-text/input.ts';
import type { Services } from '../../platform/services.ts';
import { dayOf, startOfDay } from '../../platform/util/time.ts';
import { checkbox, day, line, paragraphs, required, toId } from '../../platform/web/fields.ts';
import type { Typed } from '../../platform/web/forms.ts';
import { MAX_POST_LENGTH, pathOf, type Draft } from './posts.ts';
import type { Post } from './procedures.ts';
import { htmlIn } from './rich-text.ts';

export const postForm = z.object({
  title: required(line(t('Title'), 200), t('Enter a title')),
  body: paragraphs(t('Text'), MAX_POST_LENGTH),
  bodyHtml: htmlField(t('Text')),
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

function picturesOf(typed: Typed): string {
  const values = [typed.files ?? []].flat();
  const pictures = draftIds(typed).map((fileId) => {
    const value = values.find((one) => one.startsWith(`${fileId}/`)) ?? '';
    const [, kind, name = ''] = /^\d+\/(\w+)\/(.*)$/s.exec(value) ?? [];
    if (kind === 'file')
      throw new InvalidInput({ upload: t('“{name}” is not a picture', { name }) });
    return { source: '', fileId, alt: name };
  });
  return htmlOf(pictures.map((picture) => ({ tag: 'p', inlines: [picture] })));
}

/** A post keeps its time while its day is unchanged. Uploaded pictures go below the text. */
export async function draftOf(
  { config, now }: Services,
  { post, blogId }: Subject,
  { published, publishOn, reviewOn, body, bodyHtml, ...input }: z.output<typeof postForm>,
  typed: Typed,
): Promise<Draft> {
  const zone = config.TIME_ZONE;
  const sameDay = [post?.publishedAt, now()].find(
    (time) => time && dayOf(time, zone) === (publishOn || dayOf(now(), zone)),
  );
  // A program posts no `bodyHtml`, and its `body` may be HTML.
  const stored = post && { body: post.body, path: basePath(config) + pathOf(post) };
  const html = await htmlIn(
    { text: body, html: 'bodyHtml' in typed ? bodyHtml : undefined },
    stored,
  );
  return {
    ...input,
    blogId,
    id: post?.id,
    body: html + picturesOf(typed),
    staffOnly: input.staffOnly && !blogId,
    publishedAt: published ? (sameDay ?? startOfDay(publishOn, zone)) : null,
    reviewAt: reviewOn ? startOfDay(reviewOn, zone) : null,
  };
}
