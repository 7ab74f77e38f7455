/** How pressing a ticket is, what it is about, and where. */
import { phrase, t } from '../../platform/messages/message.ts';
import { choice } from '../../platform/web/fields.ts';
import { apiId, listChoice, picked } from './choosing.ts';
import type { Property } from './property.ts';

export const priority: Property = {
  ...listChoice({
    list: 'priority',
    label: t('Priority'),
    key: 'p',
    bulk: { name: 'setPriority', label: t('Set priority') },
    any: t('Any priority'),
    unknown: t('There is no such priority'),
    changed: phrase('{actor} changed the priority from {from} to <b>{to}</b>'),
    overtaken: phrase(
      'While you had this open, the priority became “{name}”. Send it again to replace that',
    ),
  }),
  condition: {
    name: 'priorityId',
    schema: picked,
    label: t('Its priority is'),
    options: (lists) => lists.all('priority'),
    holds: (id, ticket) => ticket.priorityId === id,
    describe: (id: number, lists) =>
      t('its priority is {name}', { name: lists.nameOf(id) ?? t('gone') }),
  },
  csv: { Priority: ({ priorityId }, lists) => lists.nameOf(priorityId) },
};

export const category: Property = {
  ...listChoice({
    list: 'category',
    label: t('Category'),
    bulk: { name: 'setCategory', label: t('Move to') },
    any: t('Any category'),
    unknown: t('There is no such category'),
    changed: phrase('{actor} changed the category from {from} to <b>{to}</b>'),
    overtaken: phrase(
      'While you had this open, the category became “{name}”. Send it again to replace that',
    ),
  }),
  condition: {
    name: 'categoryId',
    schema: picked,
    label: t('Its category is'),
    options: (lists, id: number | undefined) => lists.options('category', id),
    holds: (id, ticket) => ticket.categoryId === id,
    describe: (id: number, lists) =>
      t('its category is {name}', { name: lists.nameOf(id) ?? t('gone') }),
  },
  csv: { Category: ({ categoryId }, lists) => lists.nameOf(categoryId) },
};

/** It follows from the category. */
export const queue: Property = {
  name: 'queue',
  history: {
    differences(before, after, lists) {
      const [from, to] = [lists.queueOf(before.categoryId), lists.queueOf(after.categoryId)];
      return to.id === before.queueId ? [] : [{ oldValue: from.name, newValue: to.name }];
    },
    line: phrase('{actor} changed the queue from {from} to <b>{to}</b>'),
  },
  condition: {
    name: 'queueId',
    schema: picked,
    label: t('Its queue is'),
    options: (lists) => lists.queues,
    holds: (id, ticket) => ticket.queueId === id,
    describe: (id: number, lists) => t('it is in {queue}', { queue: lists.queue(id)?.name ?? '' }),
  },
  api: { listed: { queueId: apiId } },
  csv: { Queue: ({ categoryId }, lists) => lists.queueOf(categoryId).name },
};

export const location: Property = {
  name: 'location',
  filters: [
    {
      name: 'locationId',
      schema: choice(t('There is no such location')),
      input: (lists) => ({
        label: t('Location'),
        none: t('Anywhere'),
        options: lists.all('location'),
      }),
      where: (locationId: number) => ({ locationId }),
    },
  ],
  condition: {
    name: 'locationId',
    schema: picked,
    label: t('Its location is'),
    options: (lists) => lists.all('location'),
    holds: (id, ticket) => ticket.locationId === id,
    describe(id: number, lists) {
      const name = lists.nameOf(id);
      return name ? t('it is from {name}', { name }) : t('it is from a location that is gone');
    },
  },
  csv: { Location: ({ locationId }, lists) => lists.nameOf(locationId) },
};
