import { z } from 'zod';
import { pickPerson } from '../../people/profiles/people.ts';
import { audited, differences } from '../../platform/audit/audit.ts';
import { storedValue } from '../../platform/db/stored-value.ts';
import { phrase, t, type Message, type Phrase } from '../../platform/messages/message.ts';
import { packed } from '../../platform/messages/records.ts';
import type { Services } from '../../platform/services.ts';
import { Money } from '../../platform/util/money.ts';
import { choice, line } from '../../platform/web/fields.ts';
import type { Actor } from '../../platform/web/user.ts';
import { fallbackApprover } from '../../services/approvals/approvers.ts';
import { loadLists } from '../../setup/lists/lists.ts';
import { chosenCategory } from '../../tickets/core/filing.ts';
import { shopKinds } from './kinds.ts';

const MAX_PRICE = 2_000_000_000;

const id = z.number().nullable().default(null);

/** Orders above `threshold` need approval. Their tickets go in `categoryId`, or the default one. */
export const shopSettings = storedValue(
  'shop',
  z.object({ threshold: id, categoryId: id }).prefault({}),
);

/** In minor units; null when left out. */
export function amount(label: Message, money: Money, problem: Phrase<'example' | 'max'>) {
  return line(label, 20).transform((typed, context) => {
    const minor = typed ? money.read(typed) : null;
    if (minor === undefined || (minor ?? 0) > MAX_PRICE)
      context.addIssue(
        packed(problem({ example: money.plain(129_900), max: money.plain(MAX_PRICE) })),
      );
    return minor ?? null;
  });
}

export const settingsForm = (money: Money) =>
  z.object({
    threshold: amount(t('Amount'), money, phrase('Enter the amount like {example}, up to {max}')),
    categoryId: choice(t('Choose a category from the list')),
    fallback: line(t('Approver'), 200),
  });

export async function saveSettings(
  services: Services,
  by: Actor,
  { threshold, fallback, ...input }: z.output<ReturnType<typeof settingsForm>>,
): Promise<void> {
  const categoryId = chosenCategory(await loadLists(services, by), input.categoryId);
  const person = fallback ? await pickPerson(services, 'fallback', fallback) : undefined;
  const money = new Money(services.config.CURRENCY);
  const details = differences(shopKinds, undefined, {
    'shop-threshold': threshold === null ? null : money.shown(threshold),
    'shop-fallback': person?.login,
  });
  await audited(
    services,
    { by, summary: shopKinds('shop-settings-changed'), details },
    async (tx) => {
      await shopSettings.write(tx, { threshold, categoryId });
      await fallbackApprover.write(tx, person?.id ?? null);
    },
  );
}
