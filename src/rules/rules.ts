/** What a rule is, and how it reads. */
import { z } from 'zod';
import { storedList } from '../db/stored-list.ts';
import { STATES, type State } from '../lists/kinds.ts';
import type { Lists } from '../lists/lists.ts';
import { duration } from '../web/dates.ts';
import { phrasesIn } from './words.ts';

export const WHEN = {
  filed: 'is filed',
  changed: 'is changed',
  replied: 'gets a reply from its requester',
  answered: 'gets a reply from a technician',
  idle: 'has been idle for a time',
} as const;

export const ASSIGNING = {
  turn: 'the queue’s members in turn',
  least: 'the least busy member',
  nobody: 'nobody',
} as const;
export const NOTIFYING = {
  assignee: 'the assignee',
  queue: 'the queue’s members',
  managers: 'the managers',
} as const;

const id = z.number().nullable().default(null);
const text = z.string().default('');

/** Whatever is empty is no condition, or no action. `state` and `setStatus` take a state or a status's id. */
const rule = z.object({
  name: z.string(),
  active: z.boolean().default(true),
  when: z.enum(Object.keys(WHEN) as (keyof typeof WHEN)[]),
  idleMinutes: z.number().default(0),
  ...{
    queueId: id,
    categoryId: id,
    priorityId: id,
    locationId: id,
    state: text,
    assigned: text,
    tag: text,
    words: text,
  },
  ...{
    setStatus: text,
    setPriorityId: id,
    setCategoryId: id,
    assign: text,
    addTags: z.array(z.string()).default([]),
  },
  ...{ reply: text, note: text, notify: text, webhookId: id },
});

export type Rule = z.output<typeof rule>;

export const rules = storedList('rules', rule, [
  rule.parse({
    name: 'Remind a silent requester',
    ...{ when: 'idle', idleMinutes: 72 * 60, state: 'waiting' },
    reply:
      'Hello {firstName}, we are still waiting for your answer. If the problem has gone, you can close the ticket.',
  }),
  rule.parse({
    name: 'Close what stayed resolved',
    when: 'idle',
    idleMinutes: 7 * 24 * 60,
    state: 'resolved',
    setStatus: 'closed',
  }),
]);

export const isState = (value: string): value is State => Object.hasOwn(STATES, value);

export function sentenceOf(one: Rule, lists: Lists, webhook?: string): string {
  const status = (value: string) => (isState(value) ? value : lists.nameOf(Number(value)));
  const person = (value: string, words: Record<string, string>) =>
    words[value] ??
    lists.workers.find((worker) => String(worker.id) === value)?.name ??
    'someone who has left';
  const said = (parts: [unknown, string][]) =>
    new Intl.ListFormat('en-GB').format(parts.filter(([set]) => set).map(([, words]) => words));

  const conditions = said([
    [one.queueId, `it is in ${lists.queue(one.queueId)?.name ?? ''}`],
    [one.categoryId, `its category is ${lists.nameOf(one.categoryId) ?? 'gone'}`],
    [one.priorityId, `its priority is ${lists.nameOf(one.priorityId) ?? 'gone'}`],
    [one.locationId, `it is from ${lists.nameOf(one.locationId) ?? 'a location that is gone'}`],
    [one.state, `it is ${status(one.state) ?? 'in a status that is gone'}`],
    [one.assigned, `it is ${one.assigned === 'yes' ? 'assigned' : 'unassigned'}`],
    [one.tag, `it is tagged ${one.tag}`],
    [one.words, `it mentions “${phrasesIn(one.words).join('” or “')}”`],
  ]);
  const actions = said([
    [one.setCategoryId, `move it to ${lists.nameOf(one.setCategoryId) ?? ''}`],
    [one.setPriorityId, `set its priority to ${lists.nameOf(one.setPriorityId) ?? ''}`],
    [one.setStatus, `make it ${status(one.setStatus) ?? ''}`],
    [one.assign, `assign it to ${person(one.assign, ASSIGNING)}`],
    [one.addTags.length, `tag it ${one.addTags.join(', ')}`],
    [one.reply, 'reply'],
    [one.note, 'add a note'],
    [one.notify, `tell ${person(one.notify, NOTIFYING)}`],
    [one.webhookId, `call ${webhook ?? 'a webhook that is gone'}`],
  ]);
  const when =
    one.when === 'idle' ? `has been idle for ${duration(one.idleMinutes)}` : WHEN[one.when];
  return `When a ticket ${when}${conditions && `, and ${conditions}`}, then ${actions}.`;
}
