/**
 * The ticket page is one form, so that no button loses what was typed beside it. Each field comes
 * with the value that the page showed (`was.statusId`), and counts only if it differs from that.
 */
import { z } from 'zod';
import { InvalidInput } from '../../platform/errors.ts';
import { draftIds } from '../../platform/files/uploads.ts';
import type { Services } from '../../platform/services.ts';
import { startOfDay } from '../../platform/util/time.ts';
import { choice, day, line, minutes, tidyText } from '../../platform/web/fields.ts';
import { parse, type Typed } from '../../platform/web/forms.ts';
import { zoneOf, type SignedIn } from '../../platform/web/user.ts';
import { isAskedIn, loadFields, readAnswers } from '../../setup/fields/fields.ts';
import { edit, retag, together } from './actions.ts';
import type { Decision } from './changes.ts';
import { timeSpent } from './history.ts';
import { messageField, subjectField, submissionField, tagsField } from './text.ts';

const FIELDS = ['statusId', 'assigneeId', 'priorityId', 'categoryId'] as const;

const fieldsForm = z.object(
  Object.fromEntries(
    FIELDS.flatMap((field) => [field, `was.${field}`]).map((name) => [
      name,
      choice('Choose from the list'),
    ]),
  ),
);

const detailsForm = z.object({
  subject: subjectField,
  tags: tagsField,
  'was.tags': tagsField,
  snooze: day('snooze date'),
  minutes: minutes('time spent', 100),
});

const messageForm = z.object({
  body: messageField('message'),
  kind: z.enum(['reply', 'note'], 'Choose a reply or a note').default('reply'),
  then: z.enum(['waiting', 'resolved'], 'That status can’t be set from here').optional(),
  formId: submissionField,
  seen: line('latest message', 10).transform((id) => (/^\d+$/.test(id) ? Number(id) : undefined)),
});

export function messageIn(typed: Typed) {
  const { then, seen, ...message } = parse(messageForm, typed);
  const fileIds = draftIds(typed);
  return {
    then,
    seen,
    message: message.body || fileIds.length > 0 ? { ...message, fileIds } : undefined,
  };
}

/** Everything on the form but its message. */
export function detailsIn(services: Services, by: SignedIn, typed: Typed): Decision {
  const text = (name: string) => tidyText(String(typed[name] ?? ''));
  const touched = (name: string) => name in typed && text(name) !== text(`was.${name}`);
  const ids = parse(fieldsForm, typed);
  const edits = FIELDS.filter(touched).map((field) => ({
    field,
    value: ids[field] ?? null,
    was: ids[`was.${field}`],
  }));
  const { subject, tags, 'was.tags': oldTags, snooze, minutes: spent } = parse(detailsForm, typed);

  const snoozedUntil = !touched('snooze')
    ? undefined
    : snooze
      ? startOfDay(snooze, zoneOf(by, services.config))
      : null;
  if (snoozedUntil && snoozedUntil <= services.now())
    throw new InvalidInput({ snooze: 'Snooze until a day in the future' });

  return together(
    edit(edits),
    retag(
      tags.filter((tag) => !oldTags.includes(tag)),
      oldTags.filter((tag) => !tags.includes(tag)),
    ),
    async (ticket, lists) => {
      const all = await loadFields(services, by);
      const fields = all.filter(
        (field) => touched(`f${field.id}`) && isAskedIn(field, lists, ticket.categoryId),
      );
      return {
        snoozedUntil,
        subject: touched('subject') ? subject : undefined,
        answers: readAnswers(fields, typed, () => true),
        history: timeSpent(spent),
      };
    },
  );
}
