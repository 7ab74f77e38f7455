import { z } from 'zod';
import { t } from '../../platform/messages/message.ts';
import { packed } from '../../platform/messages/records.ts';
import { choice } from '../../platform/web/fields.ts';
import { apiId, bulkSelect, FROM_THE_LIST, settingId } from './choosing.ts';
import type { Property } from './property.ts';
import { wordOrId } from './status.ts';

const set = settingId('assigneeId', ({ assigneeName }) =>
  t('While you had this open, the assignee became “{name}”. Send it again to replace that', {
    name: assigneeName ?? t('nobody'),
  }),
);

const UNKNOWN = t('There is no such technician');
const ANSWERS = { yes: t('Yes'), no: t('No') };

export const assignee: Property = {
  name: 'assignee',
  form: {
    name: 'assigneeId',
    schema: choice(FROM_THE_LIST),
    set,
    input({ queueId, assigneeId, assigneeName }, { lists }) {
      const options = lists.workersOf(queueId).map(({ id, name }) => ({ id, name }));
      if (assigneeId && !options.some(({ id }) => id === assigneeId))
        options.push({ id: assigneeId, name: assigneeName ?? '' });
      return { label: t('Assignee'), value: assigneeId, options, none: t('Nobody') };
    },
  },
  bulk: {
    name: 'setAssignee',
    schema: z.union([z.literal('nobody'), choice(FROM_THE_LIST)], packed(FROM_THE_LIST)).optional(),
    set: (value: number | 'nobody', context) => set(value === 'nobody' ? null : value, context),
    input: (lists) => ({
      ...bulkSelect(t('Assign to'), [{ id: 'nobody', name: t('Nobody') }, ...lists.workers]),
      attributes: { 'data-key': 'b' },
    }),
  },
  history: {
    differences(before, after, lists) {
      if (after.assigneeId === before.assigneeId) return [];
      const worker = lists.workers.find(({ id }) => id === after.assigneeId);
      return [{ oldValue: before.assigneeName, newValue: worker?.name, aboutPersonId: worker?.id }];
    },
    line({ actor, from, to }, { actorName }) {
      if (to === actorName) return t('{actor} took the ticket', { actor });
      return to
        ? t('{actor} assigned it to <b>{to}</b>', { actor, to })
        : t('{actor} unassigned <b>{from}</b>', { actor, from });
    },
  },
  filters: [
    {
      name: 'assigneeId',
      schema: z.union([z.literal('none'), choice(UNKNOWN)], packed(UNKNOWN)).optional(),
      input: (lists) => ({
        label: t('Assignee'),
        none: t('Anyone'),
        options: [{ id: 'none', name: t('Nobody') }, ...lists.workers],
      }),
      where: (value: number | 'none') => ({ assigneeId: value === 'none' ? 0 : value }),
    },
  ],
  condition: {
    name: 'assigned',
    schema: wordOrId(ANSWERS),
    label: t('It is assigned'),
    options: () => Object.entries(ANSWERS).map(([id, name]) => ({ id, name })),
    holds: (value, { assigneeId }) => (value === 'yes') === (assigneeId !== null),
    describe: (value) => (value === 'yes' ? t('it is assigned') : t('it is unassigned')),
  },
  api: {
    listed: { assigneeId: apiId.nullable() },
    patch: { name: 'assigneeId', schema: apiId.nullish(), set },
  },
  csv: { Assignee: ({ assigneeLogin }) => assigneeLogin },
};
