import type { Request, Router } from 'express';
import { personById } from '../../people/profiles/people.ts';
import { mapRefusals, type Caller } from '../../platform/db/database.ts';
import { found, InvalidInput } from '../../platform/errors.ts';
import type { Services } from '../../platform/services.ts';
import { digest, randomToken } from '../../platform/util/secrets.ts';
import { allow } from '../../platform/web/access.ts';
import { idParam, line, toId } from '../../platform/web/fields.ts';
import { parse, posted, submit, type Handler } from '../../platform/web/forms.ts';
import { actor, EVERYONE } from '../../platform/web/user.ts';
import {
  approversOf,
  MAX_LINES,
  MAX_QUANTITY,
  needsAddress,
  OrderChanged,
  orderFormFor,
  placeOrder,
} from './ordering.ts';
import { findOrders, totalOf } from './orders.ts';
import { cartGet, cartSet } from './procedures.ts';

const HOW_MANY = `You can order up to ${MAX_QUANTITY} of a product, in whole numbers`;
const quantityField = line('quantity', 10)
  .refine((typed) => /^\d{1,4}$/.test(typed) && Number(typed) <= MAX_QUANTITY, HOW_MANY)
  .transform(Number);

export function cartRoutes(router: Router, services: Services): void {
  const { db } = services;
  const requesterOf = async (req: Request) => found(await personById(services, actor(req).id));

  async function cartOf(req: Request) {
    const all = (await db.call(cartGet, { personId: actor(req).id })).lines;
    const lines = all.filter(({ deleted }) => !deleted);
    /** Tells whether what is ordered is what the checkout page showed. */
    const basket = digest(
      JSON.stringify(lines.map(({ productId, quantity, price }) => [productId, quantity, price])),
    );
    return {
      lines,
      basket,
      withdrawn: all.filter(({ deleted }) => deleted),
      total: totalOf(lines),
    };
  }

  const show: Handler = async (req, res) => res.page('equipment/shop/cart', await cartOf(req));

  const put = (
    tx: Caller,
    req: Request,
    line: { productId: number; quantity: number; adds: boolean },
  ) =>
    mapRefusals(
      {
        withdrawn: { '': 'That product is no longer in the shop' },
        'too-many': { '': HOW_MANY },
        'cart-full': { '': `A cart holds ${MAX_LINES} different products` },
      },
      tx.call(cartSet, {
        ...line,
        personId: actor(req).id,
        mostEach: MAX_QUANTITY,
        mostLines: MAX_LINES,
      }),
    );

  const add: Handler = async (req, res) => {
    const quantity = parse(quantityField, posted(req, 'quantity'));
    await put(db, req, { productId: idParam(req), quantity, adds: true });
    res.go('/cart', 'Added to your cart.');
  };

  /** The cart is one form, so that each of its buttons keeps the quantities that were changed. */
  const update: Handler = async (req, res) => {
    const changed = (await cartOf(req)).lines.flatMap(({ productId }) => {
      const name = `quantity.${productId}`;
      if (toId(posted(req, 'remove')) === productId) return [{ productId, quantity: 0 }];
      if (posted(req, name) === posted(req, `was.${name}`)) return [];
      const { data: quantity } = quantityField.safeParse(posted(req, name));
      if (quantity === undefined) throw new InvalidInput({ [name]: HOW_MANY });
      return [{ productId, quantity }];
    });
    await db.transaction(async (tx) => {
      for (const line of changed) await put(tx, req, { ...line, adds: false });
    });
    const onward = ['/cart/checkout', '/shop'].find((path) => path === posted(req, 'then'));
    res.go(onward ?? '/cart', onward ? undefined : 'Cart updated.');
  };

  const checkout: Handler = async (req, res) => {
    const [cart, person] = [await cartOf(req), await requesterOf(req)];
    if (cart.lines.length === 0) return show(req, res);
    // If nobody could approve it, placing the order says so.
    const approvers = await approversOf(services, person, cart.lines).catch((error: unknown) => {
      if (error instanceof InvalidInput) return [];
      throw error;
    });
    res.page('equipment/shop/checkout', {
      ...cart,
      person,
      approvers,
      needsAddress: needsAddress(cart.lines),
    });
  };

  const place: Handler = async (req, res) => {
    const requester = await requesterOf(req);
    const submission = digest(
      JSON.stringify([requester.id, posted(req, 'formId') || randomToken(), posted(req, 'basket')]),
    );
    // The cart is read first: if a twin of this request has emptied it, its order is there by now.
    const { lines, basket } = await cartOf(req);
    const [earlier] = await findOrders(services, requester, { submission });
    if (!earlier && (lines.length === 0 || basket !== posted(req, 'basket')))
      throw new OrderChanged();
    const id =
      earlier?.id ??
      (await placeOrder(services, requester, {
        ...parse(orderFormFor(lines), req.body),
        lines,
        submission,
        fromCart: true,
      }));
    res.go(`/orders/${id}`, `Order placed. Order number is ${id}`);
  };

  const everyone = allow(EVERYONE);
  router
    .get('/cart', everyone, show)
    .get('/cart/checkout', everyone, checkout)
    .post('/cart', everyone, submit(show, update))
    .post('/cart/:id', everyone, submit(show, add))
    .post('/orders', everyone, submit(checkout, place));
}
