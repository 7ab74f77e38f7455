/** A rule, as a manager reads it. */
import { t, type Message } from '../../platform/messages/message.ts';
import { duration } from '../../platform/web/dates.ts';
import { actionsOf, type Context } from './actions.ts';
import { conditionsOf } from './conditions.ts';
import { WHEN, type Rule } from './rules.ts';
import { phrasesIn } from './words.ts';

function mentioning(words: string): Message {
  const [first = '', ...others] = phrasesIn(words);
  const phrases = others.reduce(
    (earlier, phrase) => t('{earlier} or “{phrase}”', { earlier, phrase }),
    t('“{phrase}”', { phrase: first }),
  );
  return t('it mentions {phrases}', { phrases });
}

export async function sentenceOf(rule: Rule, context: Context): Promise<Message> {
  const conditions = conditionsOf(rule).map(({ condition, value }) =>
    condition.describe(value, context.lists),
  );
  if (rule.words) conditions.push(mentioning(rule.words));
  const actions = await Promise.all(
    actionsOf(context.services, rule).map(async ({ action, value }) =>
      action.describe(value, context),
    ),
  );
  const when =
    rule.when === 'idle'
      ? t('has been idle for {time}', { time: duration(rule.idleMinutes) })
      : WHEN[rule.when];
  return conditions.length > 0
    ? t('When a ticket {when}, and {conditions}, then {actions}.', { when, conditions, actions })
    : t('When a ticket {when}, then {actions}.', { when, actions });
}
