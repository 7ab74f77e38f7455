import { z } from 'zod';
import { audited, differences } from '../../platform/audit/audit.ts';
import { mapRefusals } from '../../platform/db/database.ts';
import { listed, t } from '../../platform/messages/message.ts';
import type { Services } from '../../platform/services.ts';
import { caseless } from '../../platform/util/text.ts';
import { checkbox, choices, line, nameField } from '../../platform/web/fields.ts';
import type { SignedIn } from '../../platform/web/user.ts';
import { MAX_ITEMS } from '../lists/kinds.ts';
import { loadLists } from '../lists/lists.ts';
import { listItemAdd } from '../lists/procedures.ts';
import { queueKinds } from './kinds.ts';
import { queueSave } from './procedures.ts';

const MAX_QUEUES = 500;

export const queueForm = z.object({
  name: nameField,
  description: line(t('Description'), 500),
  active: checkbox,
  memberIds: choices(t('Choose members from the list')),
});

type QueueInput = z.output<typeof queueForm> & { id?: number; isApplication?: boolean };

/** A new queue gets a category of its own name, so that tickets can be filed in it at once. */
export async function saveQueue(services: Services, by: SignedIn | undefined, input: QueueInput) {
  const lists = await loadLists(services);
  const facts = ({ name, description, active, memberIds }: QueueInput) => {
    const members = lists.workers.filter(({ id }) => memberIds.includes(id));
    return {
      'queue-fact-name': name,
      'queue-fact-description': description,
      'queue-fact-active': active,
      'queue-fact-members': members.length > 0 ? listed(members.map((one) => one.name)) : null,
    };
  };
  const old = lists.queue(input.id ?? null);
  const before = old && facts({ ...old, memberIds: lists.membersOf(old.id).map(({ id }) => id) });
  const summary = queueKinds(old ? 'queue-edited' : 'queue-added', {
    name: old?.name ?? input.name,
  });
  const named = { name: input.name, nameKey: caseless(input.name) };

  const saving = audited(
    services,
    { by, summary, details: differences(queueKinds, before, facts(input)) },
    async (tx) => {
      const { queue } = await tx.call(queueSave, {
        isApplication: false,
        ...input,
        ...named,
        max: MAX_QUEUES,
      });
      if (!old)
        await tx.call(listItemAdd, {
          list: 'category',
          queueId: queue.id,
          ...named,
          max: MAX_ITEMS,
        });
      return queue.id;
    },
  );
  return mapRefusals(
    {
      'name-taken': { name: t('There is already a queue called “{name}”', { name: input.name }) },
      'list-full': {
        name: t('A desk has at most {queues} queues and {categories} categories', {
          queues: MAX_QUEUES,
          categories: MAX_ITEMS,
        }),
      },
      'last-queue': { active: t('This is the only queue that takes tickets. Add another first') },
    },
    saving,
  );
}
