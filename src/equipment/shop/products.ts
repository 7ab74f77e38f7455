import { z } from 'zod';
import { pickPerson } from '../../people/profiles/people.ts';
import { audited, differences } from '../../platform/audit/audit.ts';
import { InvalidInput } from '../../platform/errors.ts';
import { attachFiles } from '../../platform/files/files.ts';
import { phrase, t } from '../../platform/messages/message.ts';
import type { Services } from '../../platform/services.ts';
import { Money } from '../../platform/util/money.ts';
import { clipped, folded } from '../../platform/util/text.ts';
import { checkbox, choice, line, nameField, oneOf, paragraphs } from '../../platform/web/fields.ts';
import type { Actor } from '../../platform/web/user.ts';
import { loadLists } from '../../setup/lists/lists.ts';
import { shopKinds } from './kinds.ts';
import { KINDS, productDelete, productSave, type Kind, type Product } from './procedures.ts';
import { amount } from './settings.ts';

export const categoryField = choice(t('Choose a category from the list'));

export const productForm = (money: Money) =>
  z.object({
    name: nameField,
    description: paragraphs(t('Description'), 2000),
    categoryId: categoryField,
    kind: oneOf(Object.keys(KINDS) as Kind[], t('Choose hardware, software or access')),
    price: amount(
      t('Price'),
      money,
      phrase('Enter the price like {example}, up to {max}'),
    ).transform((price) => price ?? 0),
    needsApproval: checkbox,
    approver: line(t('Approver'), 200),
  });

type Facts = Pick<Product, 'name' | 'price' | 'needsApproval' | 'approverLogin'>;

const factsOf = (money: Money, product: Facts) => ({
  'product-name': product.name,
  'product-price': money.shown(product.price),
  'product-approval': product.needsApproval,
  'product-approver': product.approverLogin,
});

type Input = z.output<ReturnType<typeof productForm>> & { pictureId?: number };

/** Naming an approver makes it need approval. */
export async function saveProduct(
  services: Services,
  by: Actor,
  { categoryId = null, approver, pictureId, ...input }: Input,
  before?: Product,
): Promise<number> {
  if (!(await loadLists(services, by)).isOffered('shelf', categoryId, before?.categoryId))
    throw new InvalidInput({ categoryId: t('Choose a category from the list') });
  const named = approver ? await pickPerson(services, 'approver', approver) : undefined;
  const after = {
    ...input,
    categoryId,
    needsApproval: input.needsApproval || named !== undefined,
    approverId: named?.id,
    approverLogin: named?.login ?? null,
  };
  const money = new Money(services.config.CURRENCY);
  const entry = {
    by,
    summary: shopKinds(before ? 'product-changed' : 'product-added', { name: input.name }),
    details: differences(shopKinds, before && factsOf(money, before), factsOf(money, after)),
  };
  return audited(services, entry, async (tx) => {
    const { product } = await tx.call(productSave, {
      ...after,
      id: before?.id,
      searchKey: clipped(folded(`${input.name} ${input.description}`), 2400),
      newPicture: pictureId !== undefined,
    });
    await attachFiles(tx, by.id, pictureId ? [pictureId] : [], 'product', product.id);
    return product.id;
  });
}

export async function deleteProduct(
  services: Services,
  by: Actor,
  product: Product,
): Promise<void> {
  const summary = shopKinds('product-deleted', { name: product.name });
  await audited(services, { by, summary }, (tx) => tx.call(productDelete, product));
}
