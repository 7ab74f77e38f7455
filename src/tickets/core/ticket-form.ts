/**
 * The ticket page is one form, so that no button loses what was typed beside it. Each field comes
 * with the value that the page showed (`was.statusId`), and counts only if it differs from that.
 */
import { z } from 'zod';
import { sendingId } from '../../platform/editor/sending.ts';
import { draftIds } from '../../platform/files/uploads.ts';
import { t } from '../../platform/messages/message.ts';
import { htmlField } from '../../platform/rich-text/input.ts';
import type { Services } from '../../platform/services.ts';
import { line, minutes, oneOf, tidyText } from '../../platform/web/fields.ts';
import { allParsed, parse, type Typed } from '../../platform/web/forms.ts';
import type { SignedIn } from '../../platform/web/user.ts';
import type { FieldProps } from '../../platform/web/views.ts';
import { isAskedIn, loadFields, readAnswers } from '../../setup/fields/fields.ts';
import { propertiesWith } from '../properties/properties.ts';
import type { Context } from '../properties/property.ts';
import { asWorker, together } from './actions.ts';
import type { Decision } from './changes.ts';
import { timeSpent } from './history.ts';
import type { Ticket } from './reading.ts';
import { amended, messageField, messageOf, submissionField } from './text.ts';

const FIELDS = propertiesWith('form', 'status', 'assignee').map(({ form }) => form);

const propertiesForm = z.object(
  Object.fromEntries(
    FIELDS.flatMap(({ name, schema }) => [
      [name, schema] as const,
      [`was.${name}`, schema] as const,
    ]),
  ),
);

const timeForm = z.object({ minutes: minutes(t('Time spent'), 100) });

const messageForm = z.object({
  body: messageField(t('Message')),
  bodyHtml: htmlField(t('Message')),
  kind: oneOf(['reply', 'note'], t('Choose a reply or a note')).default('reply'),
  then: oneOf(['waiting', 'resolved'], t('That status can’t be set from here')).optional(),
  formId: submissionField,
  seen: line(t('Latest message'), 10).transform((id) =>
    /^\d+$/.test(id) ? Number(id) : undefined,
  ),
});

export function propertyInputs(ticket: Ticket, context: Context): FieldProps[] {
  return FIELDS.flatMap((field) => {
    const input = field.input?.(ticket, context);
    return input ? { name: field.name, edits: true, ...input } : [];
  });
}

export async function messageIn(services: Services, by: SignedIn, typed: Typed) {
  const { then, seen, kind, body: text, bodyHtml: html } = parse(messageForm, typed);
  const written = await messageOf(services, by, 'body', { text, html, fileIds: draftIds(typed) });
  if (!written.body && written.fileIds.length === 0) return { then, seen, message: undefined };
  const content = kind === 'reply' ? await amended(services, by, typed, written) : written;
  return { then, seen, message: { kind, formId: sendingId(typed, 'bodyHtml'), ...content } };
}

export type Composed = Awaited<ReturnType<typeof messageIn>>;

/** Everything on the form but its message. */
export function detailsIn(services: Services, by: SignedIn, typed: Typed): Decision {
  const text = (name: string) => tidyText(String(typed[name] ?? ''));
  const touched = (name: string) => name in typed && text(name) !== text(`was.${name}`);
  const [values, time] = allParsed(
    () => parse(propertiesForm, typed),
    () => parse(timeForm, typed),
  );
  const edits = FIELDS.filter(({ name }) => touched(name)).map((field) =>
    field.set(values[field.name], { services, by }, values[`was.${field.name}`]),
  );

  return together(...edits.map(asWorker), async (ticket, lists) => {
    const fields = (await loadFields(services, by)).filter(
      (field) => touched(`f${field.id}`) && isAskedIn(field, lists, ticket.categoryId),
    );
    return { answers: readAnswers(fields, typed, () => true), history: timeSpent(time.minutes) };
  });
}
