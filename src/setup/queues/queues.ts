import { z } from 'zod';
import { audited, differences } from '../../platform/audit/audit.ts';
import { mapRefusals } from '../../platform/db/database.ts';
import type { Services } from '../../platform/services.ts';
import { caseless } from '../../platform/util/text.ts';
import { checkbox, choices, line, nameField } from '../../platform/web/fields.ts';
import type { SignedIn } from '../../platform/web/user.ts';
import { MAX_ITEMS } from '../lists/kinds.ts';
import { loadLists } from '../lists/lists.ts';
import { listItemAdd } from '../lists/procedures.ts';
import { queueSave } from './procedures.ts';

const MAX_QUEUES = 500;

export const queueForm = z.object({
  name: nameField,
  description: line('description', 500),
  active: checkbox,
  memberIds: choices('Choose members from the list'),
});

type QueueInput = z.output<typeof queueForm> & { id?: number; isApplication?: boolean };

/** A new queue gets a category of its own name, so that tickets can be filed in it at once. */
export async function saveQueue(services: Services, by: SignedIn | undefined, input: QueueInput) {
  const lists = await loadLists(services);
  const facts = ({ name, description, active, memberIds }: QueueInput) => ({
    Name: name,
    Description: description,
    Active: active,
    Members: lists.workers
      .flatMap(({ id, name }) => (memberIds.includes(id) ? [name] : []))
      .join(', '),
  });
  const old = lists.queue(input.id ?? null);
  const before = old && facts({ ...old, memberIds: lists.membersOf(old.id).map(({ id }) => id) });
  const summary = `${old ? 'Changed' : 'Added'} the queue “${old?.name ?? input.name}”`;
  const named = { name: input.name, nameKey: caseless(input.name) };

  const saving = audited(
    services,
    { by, summary, detail: differences(before, facts(input)) },
    async (tx) => {
      const { queue } = await tx.call(queueSave, {
        isApplication: false,
        ...input,
        ...named,
        most: MAX_QUEUES,
      });
      if (!old)
        await tx.call(listItemAdd, {
          list: 'category',
          queueId: queue.id,
          ...named,
          most: MAX_ITEMS,
        });
      return queue.id;
    },
  );
  return mapRefusals(
    {
      'name-taken': { name: `There is already a queue called “${input.name}”` },
      'list-full': {
        name: `A desk has at most ${MAX_QUEUES} queues and ${MAX_ITEMS} categories`,
      },
      'last-queue': { active: 'This is the only queue that takes tickets. Add another first' },
    },
    saving,
  );
}
