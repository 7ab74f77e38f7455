import { z } from 'zod';
import { phrase, t, type Words } from '../../platform/messages/message.ts';
import { packed } from '../../platform/messages/records.ts';
import { line, toId } from '../../platform/web/fields.ts';
import type { State } from '../../setup/lists/kinds.ts';
import type { Lists } from '../../setup/lists/lists.ts';
import { FROM_THE_LIST, listChoice } from './choosing.ts';
import type { Property } from './property.ts';

/** As they stand inside a sentence. */
const STATE_WORDS = {
  new: t('new'),
  open: t('open'),
  waiting: t('waiting'),
  held: t('held'),
  resolved: t('resolved'),
  closed: t('closed'),
} satisfies Record<State, Words>;

export const isState = (value: string): value is State => Object.hasOwn(STATE_WORDS, value);

/** A choice of one of the keys of `words`, or of an id. */
export const wordOrId = (words: object) =>
  line(t('Choice'), 30).refine(
    (value) => !value || Object.hasOwn(words, value) || toId(value),
    packed(FROM_THE_LIST),
  );

/** A rule names either a state, or one status by its id. */
export const stateOrStatus = {
  schema: wordOrId(STATE_WORDS),
  options: (lists: Lists) => [
    ...Object.entries(STATE_WORDS).map(([id, name]) => ({ id, name, group: STATE_GROUP })),
    ...lists.options('status').map((option) => ({ ...option, group: STATUS_GROUP })),
  ],
  nameOf: (value: string, lists: Lists) =>
    isState(value) ? STATE_WORDS[value] : lists.nameOf(Number(value)),
  includes: (value: string, statusId: number, lists: Lists) =>
    isState(value) ? lists.stateOf(statusId) === value : String(statusId) === value,
};

const [STATE_GROUP, STATUS_GROUP] = [t('State'), t('Status')];

const choice = listChoice({
  list: 'status',
  label: t('Status'),
  key: 's',
  bulk: { name: 'setStatus', label: t('Set status') },
  any: t('Any status'),
  unknown: t('There is no such status'),
  changed: phrase('{actor} changed the status from {from} to <b>{to}</b>'),
  overtaken: phrase(
    'While you had this open, the status became “{name}”. Send it again to replace that',
  ),
});

export const status: Property = {
  ...choice,
  condition: {
    name: 'state',
    schema: stateOrStatus.schema,
    label: t('Its status is'),
    options: stateOrStatus.options,
    holds: (value: string, { statusId }, lists) => stateOrStatus.includes(value, statusId, lists),
    describe(value: string, lists) {
      const name = stateOrStatus.nameOf(value, lists);
      return name ? t('it is {status}', { status: name }) : t('it is in a status that is gone');
    },
  },
  api: {
    ...choice.api,
    listed: { ...choice.api.listed, state: z.enum(Object.keys(STATE_WORDS)) },
    derived: ({ statusId }, lists) => ({
      status: lists.item(statusId).name,
      state: lists.stateOf(statusId),
    }),
  },
  csv: {
    Status: ({ statusId }, lists) => lists.nameOf(statusId),
    'Status meaning': ({ statusId }, lists) => lists.stateOf(statusId),
  },
};
