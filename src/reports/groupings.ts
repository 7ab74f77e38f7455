import { t, type Message } from '../platform/messages/message.ts';
import type { Services } from '../platform/services.ts';
import type { SignedIn } from '../platform/web/user.ts';
import { loadFields } from '../setup/fields/fields.ts';
import { loadLists } from '../setup/lists/lists.ts';
import type { Grouping } from './procedures.ts';

export const GROUPINGS: Record<Grouping, { name: Message; title: Message }> = {
  queue: { name: t('Queue'), title: t('By queue') },
  category: { name: t('Category'), title: t('By category') },
  technician: { name: t('Technician'), title: t('By technician') },
  location: { name: t('Location'), title: t('By location') },
  priority: { name: t('Priority'), title: t('By priority') },
  status: { name: t('Status'), title: t('By status') },
};

/** The built-in groupings, and each custom field that has a list, such as a bug's feature. */
export async function groupingsFor(services: Services, user: SignedIn) {
  const lists = await loadLists(services, user);
  const fields = (await loadFields(services, user)).filter(({ options }) => options.length > 0);
  const custom = fields.map((field) => {
    const home = lists.queue(field.queueId)?.name ?? lists.nameOf(field.categoryId);
    const name = home
      ? `${field.name} (${home})`
      : t('{field} (bug reports)', { field: field.name });
    const title = home
      ? t('By {field} ({home})', { field: field.name.toLowerCase(), home: home.toLowerCase() })
      : t('By {field} (bug reports)', { field: field.name.toLowerCase() });
    return { id: `f${field.id}`, name, title, field };
  });
  return [
    ...Object.entries(GROUPINGS).map(([id, words]) => ({ id, ...words, field: undefined })),
    ...custom,
  ];
}
