/** What a rule is. */
import { z } from 'zod';
import type { StoredReference } from '../../people/hooks.ts';
import { storedList } from '../../platform/db/stored-list.ts';
import { t } from '../../platform/messages/message.ts';
import type { Services } from '../../platform/services.ts';
import { actionsOf } from './actions.ts';

export const WHEN = {
  filed: t('is filed'),
  changed: t('is changed'),
  replied: t('gets a reply from its requester'),
  answered: t('gets a reply from a technician'),
  idle: t('has been idle for a time'),
} as const;

const text = z.string().default('');

/** `state` takes a state or a status's id. Other keys are other conditions, and actions. */
const rule = z.looseObject({
  name: z.string(),
  active: z.boolean().default(true),
  when: z.enum(Object.keys(WHEN) as (keyof typeof WHEN)[]),
  idleMinutes: z.number().default(0),
  state: text,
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
    return naming.length > 0 ? { name: t('the rule “{name}”', { name: one.name }), moveTo } : [];
  });
}
