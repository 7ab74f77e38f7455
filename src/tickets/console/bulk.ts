import { z } from 'zod';
import { Forbidden, InvalidInput, NotFound } from '../../platform/errors.ts';
import { t, type Message } from '../../platform/messages/message.ts';
import { packed } from '../../platform/messages/records.ts';
import type { Services } from '../../platform/services.ts';
import { choices } from '../../platform/web/fields.ts';
import { allParsed, parse } from '../../platform/web/forms.ts';
import type { SignedIn } from '../../platform/web/user.ts';
import type { FieldProps } from '../../platform/web/views.ts';
import type { Lists } from '../../setup/lists/lists.ts';
import { asWorker, together } from '../core/actions.ts';
import { changeTicket } from '../core/changes.ts';
import { propertiesWith } from '../properties/properties.ts';

const MAX_TICKETS = 200;
const FIELDS = propertiesWith('bulk', 'assignee').map(({ bulk }) => bulk);

const ticketsForm = z.object({
  ids: choices(t('Choose tickets from the list'))
    .refine((ids) => ids.length > 0, packed(t('Tick the tickets to change')))
    .refine(
      (ids) => ids.length <= MAX_TICKETS,
      packed(t('At most {max} tickets can be changed at once', { max: MAX_TICKETS })),
    ),
});

const changesForm = z.object(Object.fromEntries(FIELDS.map(({ name, schema }) => [name, schema])));

export const bulkInputs = (lists: Lists): FieldProps[] =>
  FIELDS.map((field) => ({ name: field.name, unseen: true, ...field.input(lists) }));

/** Each ticket is changed by itself, by the same rules as on its own page. */
export async function changeTicked(services: Services, by: SignedIn, typed: unknown) {
  const [{ ids }, values] = allParsed(
    () => parse(ticketsForm, typed),
    () => parse(changesForm, typed),
  );
  const edits = FIELDS.filter(({ name }) => [values[name]].flat().some(Boolean)).map((field) =>
    field.set(values[field.name], { services, by }),
  );
  if (edits.length === 0) throw new InvalidInput({ '': t('Choose something to change') });

  const skipped: { id: number; reason: Message }[] = [];
  for (const id of ids) {
    try {
      if (!(await changeTicket(services, by, id, asWorker(together(...edits)))))
        skipped.push({ id, reason: t('It was like that already') });
    } catch (error) {
      if (error instanceof NotFound) skipped.push({ id, reason: t('It is not in your queues') });
      else if (error instanceof InvalidInput || error instanceof Forbidden)
        skipped.push({ id, reason: error.words });
      else throw error;
    }
  }
  return { changed: ids.length - skipped.length, skipped };
}
