/** What the properties that hold one choice from a list have in common. */
import { z } from 'zod';
import { InvalidInput } from '../../platform/errors.ts';
import { t, type Message, type Phrase, type Words } from '../../platform/messages/message.ts';
import { choice, MAX_ID } from '../../platform/web/fields.ts';
import type { Lists } from '../../setup/lists/lists.ts';
import type { Fields } from '../core/procedures.ts';
import type { Ticket } from '../core/reading.ts';
import type { Property, Setter } from './property.ts';

export const FROM_THE_LIST = t('Choose from the list');

export const apiId = z.int().min(1).max(MAX_ID);

/** For a rule, where nothing chosen is null. */
export const picked = choice(FROM_THE_LIST).transform((id) => id ?? null);

type Id = number | null | undefined;

/** Sets an id, unless a colleague has meanwhile set it to something else. */
export function settingId(
  key: keyof Fields,
  overtaken: (ticket: Ticket, lists: Lists) => Message,
): Setter<Id>['set'] {
  return (value, _context, seen) => (ticket, lists) => {
    const [id, was] = [value ?? null, seen === undefined ? ticket[key] : seen];
    if (ticket[key] !== was && ticket[key] !== id)
      throw new InvalidInput({ [key]: overtaken(ticket, lists) }, 409);
    return { [key]: id };
  };
}

interface ListChoice {
  list: 'status' | 'priority' | 'category';
  label: Message;
  /** The shortcut that goes to it. */
  key?: string;
  bulk: { name: string; label: Message };
  any: Message;
  unknown: Message;
  changed: Phrase<'actor' | 'from' | 'to'>;
  overtaken: Phrase<'name'>;
}

export function listChoice({ list, label, key, bulk, ...words }: ListChoice) {
  const name = `${list}Id` as const;
  const schema = choice(FROM_THE_LIST);
  const set = settingId(name, (ticket, lists) =>
    words.overtaken({ name: lists.nameOf(ticket[name]) }),
  );
  return {
    name: list,
    form: {
      name,
      schema,
      set,
      input: (ticket, { lists }) => ({
        label,
        value: ticket[name],
        options: lists.options(list, ticket[name]),
        attributes: { 'data-key': key },
      }),
    },
    bulk: {
      name: bulk.name,
      schema,
      set,
      input: (lists) => bulkSelect(bulk.label, lists.options(list)),
    },
    history: {
      differences({ [name]: from }, { [name]: to }, lists) {
        return from === to
          ? []
          : [{ oldValue: lists.nameOf(from), newValue: lists.nameOf(to), aboutItemId: to }];
      },
      line: words.changed,
    },
    filters: [
      {
        name,
        schema: choice(words.unknown),
        main: true,
        input: (lists, { value, inView }) => ({
          label,
          none: words.any,
          options:
            list === 'category'
              ? lists.options(list, value as Id).filter(({ queueId }) => inView(queueId))
              : lists.all(list),
        }),
        where: (id: number) => ({ [name]: id }),
      },
    ],
    api: {
      listed: { [list]: z.string(), [name]: apiId },
      derived: (ticket, lists) => ({ [list]: lists.item(ticket[name]).name }),
      patch: { name, schema: apiId.optional(), set },
    },
  } satisfies Property;
}

export const bulkSelect = (
  label: Message,
  options: readonly { id: string | number; name: Words }[],
) => ({
  label,
  options,
  none: t('{action}…', { action: label }),
});
