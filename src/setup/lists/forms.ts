import { z } from 'zod';
import { InvalidInput } from '../../platform/errors.ts';
import { t } from '../../platform/messages/message.ts';
import { packed } from '../../platform/messages/records.ts';
import { checkbox, choice, nameField, oneOf } from '../../platform/web/fields.ts';
import { parse } from '../../platform/web/forms.ts';
import type { NewItem } from './editing.ts';
import { LISTS, STATES, type ListName, type State } from './kinds.ts';
import type { Lists } from './lists.ts';

export const itemForm = z.object({
  name: nameField,
  makeDefault: checkbox,
  stopsClock: z.stringbool(packed(t('Choose whether the clock runs'))).optional(),
  queueId: choice(t('Choose a queue')),
  state: oneOf(Object.keys(STATES) as State[], t('Choose a state')).optional(),
});

export function readNewItem(typed: unknown, list: ListName, lists: Lists): NewItem {
  const { name, queueId = null, state } = parse(itemForm, typed);
  const { inQueue } = LISTS[list];
  if (inQueue && !lists.queue(queueId)) throw new InvalidInput({ queueId: t('Choose a queue') });
  if (list === 'status' && !state) throw new InvalidInput({ state: t('Choose a state') });
  return {
    list,
    name,
    queueId: inQueue ? queueId : null,
    state: list === 'status' ? state : undefined,
  };
}
