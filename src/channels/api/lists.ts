import { z } from 'zod';
import { InvalidInput } from '../../platform/errors.ts';
import { verbatim } from '../../platform/messages/message.ts';
import { nameField } from '../../platform/web/fields.ts';
import { isStaff, MANAGERS } from '../../platform/web/user.ts';
import { loadFields } from '../../setup/fields/fields.ts';
import { addItem } from '../../setup/lists/editing.ts';
import { LISTS, STATES, type ListName, type State } from '../../setup/lists/kinds.ts';
import { loadLists } from '../../setup/lists/lists.ts';
import { endpoint, id } from './endpoint.ts';

const text = z.string();
const list = z.enum(Object.keys(LISTS) as ListName[]);
const state = z.enum(Object.keys(STATES) as State[]);
const item = z.object({
  id,
  list,
  name: text,
  queueId: id.nullable(),
  state: state.nullable(),
  active: z.boolean(),
});

export const LIST_ITEMS = [
  endpoint({
    route: 'GET /lists',
    summary: 'Queues, custom fields, and the items of every list',
    response: z.object({
      items: z.array(item),
      queues: z.array(z.object({ id, name: text, active: z.boolean() })),
      fields: z.array(
        z.object({
          id,
          name: text,
          kind: text,
          options: z.array(text),
          required: z.boolean(),
          queueId: id.nullable(),
          categoryId: id.nullable(),
        }),
      ),
    }),
    async handle({ services, by }) {
      const lists = await loadLists(services, by);
      const fields = (await loadFields(services, by)).filter(
        ({ active, visible }) => active && (visible || isStaff(by)),
      );
      return {
        items: list.options.flatMap((name) => lists.all(name)),
        queues: lists.queues,
        fields,
      };
    },
  }),
  endpoint({
    route: 'POST /lists',
    summary: 'Add an item to a list. A category needs a queue, and a status a state',
    roles: MANAGERS,
    body: z.object({ list, name: nameField, queueId: id.optional(), state: state.optional() }),
    status: 201,
    response: item,
    async handle({ services, by, body }) {
      const queue = (await loadLists(services, by)).queue(body.queueId ?? null);
      if (LISTS[body.list].inQueue ? !queue : body.queueId)
        throw new InvalidInput({
          queueId: verbatim('A category, and only a category, needs the id of a queue'),
        });
      if ((body.list === 'status') !== Boolean(body.state))
        throw new InvalidInput({ state: verbatim('A status, and only a status, needs a state') });
      const itemId = await addItem(services, by, body);
      return (await loadLists(services)).item(itemId);
    },
  }),
];
