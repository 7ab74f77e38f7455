import type { Person } from '../../people/profiles/procedures.ts';
import { mapRefusals, type Caller } from '../../platform/db/database.ts';
import { InvalidInput } from '../../platform/errors.ts';
import { t } from '../../platform/messages/message.ts';
import { packed } from '../../platform/messages/records.ts';
import type { Services } from '../../platform/services.ts';
import { digest, randomToken } from '../../platform/util/secrets.ts';
import { line, toId } from '../../platform/web/fields.ts';
import { parse } from '../../platform/web/forms.ts';
import type { Actor } from '../../platform/web/user.ts';
import { MAX_LINES, MAX_QUANTITY, OrderChanged, orderFormFor, placeOrder } from './ordering.ts';
import { findOrders, totalOf } from './orders.ts';
import { cartGet, cartSet } from './procedures.ts';

const HOW_MANY = t('You can order up to {max, number} of a product, in whole numbers', {
  max: MAX_QUANTITY,
});

export const quantityField = line(t('Quantity'), 10)
  .refine((typed) => /^\d{1,4}$/.test(typed) && Number(typed) <= MAX_QUANTITY, packed(HOW_MANY))
  .transform(Number);

export async function readCart({ db }: Services, by: Actor) {
  const all = (await db.call(cartGet, { personId: by.id })).lines;
  const lines = all.filter(({ deleted }) => !deleted);
  /** Tells whether what is ordered is what the checkout page showed. */
  const basket = digest(
    JSON.stringify(lines.map(({ productId, quantity, price }) => [productId, quantity, price])),
  );
  return { lines, basket, withdrawn: all.filter(({ deleted }) => deleted), total: totalOf(lines) };
}

export function putInCart(
  db: Caller,
  by: Actor,
  wanted: { productId: number; quantity: number; adds: boolean },
) {
  return mapRefusals(
    {
      withdrawn: { '': t('That product is no longer in the shop') },
      'too-many': { '': HOW_MANY },
      'cart-full': { '': t('A cart holds {max, number} different products', { max: MAX_LINES }) },
    },
    db.call(cartSet, { ...wanted, personId: by.id, maxEach: MAX_QUANTITY, maxLines: MAX_LINES }),
  );
}

/** The cart is one form, so that each of its buttons keeps the quantities that were changed. */
export async function updateCart(
  services: Services,
  by: Actor,
  field: (name: string) => string,
): Promise<void> {
  const changed = (await readCart(services, by)).lines.flatMap(({ productId }) => {
    const name = `quantity.${productId}`;
    if (toId(field('remove')) === productId) return [{ productId, quantity: 0 }];
    if (field(name) === field(`was.${name}`)) return [];
    const { data: quantity } = quantityField.safeParse(field(name));
    if (quantity === undefined) throw new InvalidInput({ [name]: HOW_MANY });
    return [{ productId, quantity }];
  });
  await services.db.transaction(async (tx) => {
    for (const wanted of changed) await putInCart(tx, by, { ...wanted, adds: false });
  });
}

interface Checkout {
  formId: string;
  /** As the checkout page showed it. */
  basket: string;
  fields: unknown;
}

/** Returns the order's number. The same form sent twice makes one order. */
export async function orderCart(
  services: Services,
  requester: Person,
  { formId, basket, fields }: Checkout,
): Promise<number> {
  const submission = digest(JSON.stringify([requester.id, formId || randomToken(), basket]));
  // The cart is read first: if a twin of this request has emptied it, its order is there by now.
  const { lines, basket: current } = await readCart(services, requester);
  const [earlier] = await findOrders(services, requester, { submission });
  if (earlier) return earlier.id;
  if (lines.length === 0 || current !== basket) throw new OrderChanged();
  const input = parse(orderFormFor(lines), fields);
  return placeOrder(services, requester, { ...input, lines, submission, fromCart: true });
}
