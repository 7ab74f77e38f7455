import { t } from '../../platform/messages/message.ts';
import type { Lists } from '../lists/lists.ts';

/** A select groups its options by the identity of these. */
const GROUPS = { queue: t('Queue'), category: t('Category'), bugs: t('Bug reports') };

/** Where a field can be asked. */
export function placesIn(lists: Lists) {
  const anywhere = { queueId: null, categoryId: null };
  return [
    ...lists.queues.map(({ id, name }) => ({
      ...anywhere,
      id: `q${id}`,
      name,
      group: GROUPS.queue,
      queueId: id,
    })),
    ...lists.all('category').map(({ id, name }) => ({
      ...anywhere,
      id: `c${id}`,
      name: `${name} (${lists.queueOf(id).name})`,
      group: GROUPS.category,
      categoryId: id,
    })),
    { ...anywhere, id: 'bugs', name: t('Every application'), group: GROUPS.bugs },
  ];
}
