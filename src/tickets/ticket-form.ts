/**
 * The ticket page is one form, so that no button loses what was typed beside it. Each field comes
 * with the value that the page showed (`was.statusId`), and counts only if it differs from that.
 */
import { z } from 'zod';
import { choice } from '../web/fields.ts';
import { parse, type Typed } from '../web/forms.ts';
import type { Edit } from './actions.ts';
import type { Message } from './changes.ts';
import { messageField, submissionField } from './text.ts';

const FIELDS = ['statusId', 'assigneeId', 'priorityId', 'categoryId'] as const;

const fieldsForm = z.object(
  Object.fromEntries(
    FIELDS.flatMap((field) => [field, `was.${field}`]).map((name) => [
      name,
      choice('Choose from the list'),
    ]),
  ),
);

const messageForm = z.object({
  body: messageField('message'),
  kind: z.enum(['reply', 'note'], 'Choose a reply or a note').default('reply'),
  then: z.enum(['waiting', 'resolved'], 'That status can’t be set from here').optional(),
  formId: submissionField,
});

export function editsIn(typed: Typed): Edit[] {
  const values = parse(fieldsForm, typed);
  return FIELDS.flatMap((field) => {
    const [value, was] = [values[field], values[`was.${field}`]];
    return value === undefined || value === was ? [] : [{ field, value, was }];
  });
}

export function messageIn(typed: Typed) {
  const { then, ...message } = parse(messageForm, typed);
  return { then, message: message.body ? (message satisfies Message) : undefined };
}
