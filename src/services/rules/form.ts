/** A rule's form, from the conditions and actions that there are. */
import { z } from 'zod';
import type { Numbered } from '../../platform/db/stored-list.ts';
import { InvalidInput } from '../../platform/errors.ts';
import { t } from '../../platform/messages/message.ts';
import type { Services } from '../../platform/services.ts';
import { checkbox, line, minutes, nameField, oneOf } from '../../platform/web/fields.ts';
import { allParsed, parse } from '../../platform/web/forms.ts';
import type { Shown } from '../../platform/web/views.ts';
import { loadLists } from '../../setup/lists/lists.ts';
import { actionsOf, allActions } from './actions.ts';
import { CONDITIONS } from './conditions.ts';
import type { Preview } from './preview.ts';
import { WHEN, type Rule } from './rules.ts';

const ruleForm = z.object({
  name: nameField,
  active: checkbox,
  when: oneOf(Object.keys(WHEN) as Rule['when'][], t('Choose when the rule runs')),
  idleMinutes: minutes(t('Idle time'), 24 * 365),
  words: line(t('Words'), 500),
});

export function readRule(services: Services, typed: unknown): Rule {
  const parts = [...CONDITIONS.map(({ condition }) => condition), ...allActions(services)];
  const [own, values] = allParsed(
    () => parse(ruleForm, typed),
    () =>
      parse(z.object(Object.fromEntries(parts.map(({ name, schema }) => [name, schema]))), typed),
  );
  const rule: Rule = { state: '', ...own, ...values };
  if (rule.when === 'idle' && rule.idleMinutes === 0)
    throw new InvalidInput({ idleMinutes: t('Say how long, such as 72 h') });
  if (rule.reply && rule.note)
    throw new InvalidInput({ note: t('A rule writes a reply or a note, not both') });
  if (actionsOf(services, rule).length === 0)
    throw new InvalidInput({ setStatus: t('Choose at least one thing for the rule to do') });
  return rule;
}

export async function ruleFields(
  services: Services,
  item: Numbered<Rule> | undefined,
  preview?: Preview,
): Promise<Shown> {
  const lists = await loadLists(services);
  const valueOf = (name: string) => [item?.[name] ?? []].flat().map(String).join(', ');
  const conditions = CONDITIONS.map(({ condition: { name, label }, condition }) => ({
    name,
    label,
    value: valueOf(name),
    options: condition.options?.(lists, item?.[name]),
  }));
  const actions = allActions(services).map(async (action) => ({
    name: action.name,
    label: action.label,
    value: valueOf(action.name),
    ...(await action.input?.({ services, lists })),
  }));
  return {
    view: 'services/rules/fields',
    data: { item, preview, when: WHEN, conditions, actions: await Promise.all(actions) },
  };
}
