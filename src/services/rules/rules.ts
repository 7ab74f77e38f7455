/** What a rule is, and how it reads. */
import { z } from 'zod';
import type { StoredReference } from '../../people/hooks.ts';
import { storedList } from '../../platform/db/stored-list.ts';
import type { Services } from '../../platform/services.ts';
import { duration } from '../../platform/web/dates.ts';
import { actionsOf, type Context } from './actions.ts';
import { statusName } from './choices.ts';
import { phrasesIn } from './words.ts';

export const WHEN = {
  filed: 'is filed',
  changed: 'is changed',
  replied: 'gets a reply from its requester',
  answered: 'gets a reply from a technician',
  idle: 'has been idle for a time',
} as const;

const id = z.number().nullable().default(null);
const text = z.string().default('');

/** An empty condition is none, and `state` takes a state or a status's id. Other keys are actions. */
const rule = z.looseObject({
  name: z.string(),
  active: z.boolean().default(true),
  when: z.enum(Object.keys(WHEN) as (keyof typeof WHEN)[]),
  idleMinutes: z.number().default(0),
  queueId: id,
  categoryId: id,
  priorityId: id,
  locationId: id,
  state: text,
  assigned: text,
  tag: text,
  words: text,
});

export type Rule = z.output<typeof rule>;

export const rules = storedList('rules', rule, [
  rule.parse({
    name: 'Remind a silent requester',
    when: 'idle',
    idleMinutes: 72 * 60,
    state: 'waiting',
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

export async function sentenceOf(one: Rule, context: Context): Promise<string> {
  const { services, lists } = context;
  const said = (parts: [unknown, string][]) =>
    new Intl.ListFormat('en-GB').format(parts.filter(([set]) => set).map(([, words]) => words));

  const conditions = said([
    [one.queueId, `it is in ${lists.queue(one.queueId)?.name ?? ''}`],
    [one.categoryId, `its category is ${lists.nameOf(one.categoryId) ?? 'gone'}`],
    [one.priorityId, `its priority is ${lists.nameOf(one.priorityId) ?? 'gone'}`],
    [one.locationId, `it is from ${lists.nameOf(one.locationId) ?? 'a location that is gone'}`],
    [one.state, `it is ${statusName(one.state, lists) ?? 'in a status that is gone'}`],
    [one.assigned, `it is ${one.assigned === 'yes' ? 'assigned' : 'unassigned'}`],
    [one.tag, `it is tagged ${one.tag}`],
    [one.words, `it mentions “${phrasesIn(one.words).join('” or “')}”`],
  ]);
  const described = actionsOf(services, one).map(async ({ action, value }) =>
    action.describe(value, context),
  );
  const actions = new Intl.ListFormat('en-GB').format(await Promise.all(described));
  const when =
    one.when === 'idle' ? `has been idle for ${duration(one.idleMinutes)}` : WHEN[one.when];
  return `When a ticket ${when}${conditions && `, and ${conditions}`}, then ${actions}.`;
}

export async function rulesNaming(
  services: Services,
  personId: number,
): Promise<StoredReference[]> {
  return (await rules.read(services.db)).flatMap((one) => {
    const naming = actionsOf(services, one).filter(
      ({ action, value }) => action.namesPerson && value === String(personId),
    );
    const moveTo = (intoId: number) => {
      for (const { action } of naming) one[action.name] = String(intoId);
      return rules.save(services.db, one, one.id);
    };
    return naming.length > 0 ? { name: `the rule “${one.name}”`, moveTo } : [];
  });
}
