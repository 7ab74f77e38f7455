import { z } from 'zod';
import { t } from '../../platform/messages/message.ts';
import { packed } from '../../platform/messages/records.ts';
import { htmlField } from '../../platform/rich-text/input.ts';
import { checkbox, choice, nameField, paragraphs, required } from '../../platform/web/fields.ts';
import { tagsField } from '../core/text.ts';
import { withPlaceholders } from '../mail/placeholders.ts';

export const NOT_OFFERED = {
  status: t('Choose a status from the list'),
  priority: t('Choose a priority from the list'),
};

export const MAX_REPLY_LENGTH = 10_000;

/** For the plain text, whether that was typed or follows from the HTML. */
export const wordsForm = z.object({
  body: withPlaceholders(required(z.string(), t('Write the reply'))),
});

export const replyForm = z.object({
  name: nameField,
  body: paragraphs(t('Text'), MAX_REPLY_LENGTH),
  bodyHtml: htmlField(t('Text')),
  statusId: choice(NOT_OFFERED.status),
  priorityId: choice(NOT_OFFERED.priority),
  tags: tagsField
    .transform((tags) => tags.join(', '))
    .refine((text) => text.length <= 500, packed(t('That is too many tags'))),
  claims: checkbox,
  shared: checkbox,
});

export type ReplyInput = z.output<typeof replyForm>;
