/** Products and orders. Amounts are in the smallest unit of the desk's currency. */
import { z } from 'zod';
import {
  findProduct,
  MAX_LINES,
  MAX_QUANTITY,
  orderForm,
  orderFormFor,
  placeOrder,
  type Wanted,
} from '../../equipment/shop/ordering.ts';
import {
  cancelOrder,
  findOrders,
  handOut,
  handOutForm,
  readOrder,
} from '../../equipment/shop/orders.ts';
import { personById } from '../../people/profiles/people.ts';
import { found, InvalidInput } from '../../platform/errors.ts';
import type { Services } from '../../platform/services.ts';
import { randomToken } from '../../platform/util/secrets.ts';
import { parse } from '../../platform/web/forms.ts';
import { STAFF } from '../../platform/web/user.ts';
import { endpoint, id, moment, paged, pageOf, pageQuery } from './endpoint.ts';
import { productPageGet } from './procedures.ts';

const text = z.string();
const product = z.object({
  id,
  name: text,
  description: text,
  kind: text,
  categoryId: id,
  price: z.int(),
  needsApproval: z.boolean(),
});
const order = z.object({
  id,
  requesterId: id,
  ticketId: id.nullable(),
  state: z.enum(['open', 'fulfilled', 'declined', 'cancelled']),
  approvalsPending: z.int(),
  delivery: text,
  total: z.int(),
  createdAt: moment,
  lines: z.array(
    z.object({ productId: id, name: text, price: z.int(), quantity: z.int(), handed: z.int() }),
  ),
});

const wanted = z.strictObject({ productId: id, quantity: z.int().min(1).max(MAX_QUANTITY) });

async function priced(services: Services, asked: z.output<typeof wanted>[]): Promise<Wanted[]> {
  const lines = new Map<number, Wanted>();
  for (const { productId, quantity } of asked) {
    const sold = await findProduct(services, productId);
    if (!sold || lines.has(productId)) {
      throw new InvalidInput({
        lines: `Product ${productId} is not in the shop, or is listed twice`,
      });
    }
    lines.set(productId, { ...sold, productId, quantity });
  }
  return [...lines.values()];
}

export const SHOP = [
  endpoint({
    route: 'GET /products',
    summary: 'The shop’s products, oldest first',
    query: pageQuery,
    response: pageOf(product),
    async handle({ services, query: { cursor, limit } }) {
      const page = { afterId: cursor, take: limit + 1 };
      return paged((await services.db.call(productPageGet, page)).products, limit);
    },
  }),
  endpoint({
    route: 'GET /orders',
    summary: 'The orders that the token’s owner may see, newest first',
    query: pageQuery,
    response: pageOf(order),
    handle: async ({ services, by, query: { cursor, limit } }) =>
      paged(await findOrders(services, by, { beforeId: cursor || null, take: limit + 1 }), limit),
  }),
  endpoint({
    route: 'GET /orders/:id',
    summary: 'One order',
    response: order,
    handle: ({ services, by, id }) => readOrder(services, by, id),
  }),
  endpoint({
    route: 'POST /orders',
    summary: 'Order products at today’s prices. Hardware needs a name and an address',
    body: orderForm.extend({ lines: z.array(wanted).min(1).max(MAX_LINES) }),
    status: 201,
    response: order,
    async handle({ services, by, body }) {
      const lines = await priced(services, body.lines);
      const orderId = await placeOrder(services, found(await personById(services, by.id)), {
        ...parse(orderFormFor(lines), body),
        lines,
        submission: randomToken(),
        fromCart: false,
      });
      return readOrder(services, by, orderId);
    },
  }),
  endpoint({
    route: 'POST /orders/:id/cancellation',
    summary: 'Cancel an order',
    body: z.object({}),
    response: order,
    async handle({ services, by, id }) {
      await cancelOrder(services, by, await readOrder(services, by, id));
      return readOrder(services, by, id);
    },
  }),
  endpoint({
    route: 'POST /orders/:id/deliveries',
    summary: 'Hand out a line, or one piece of hardware. `handed` is the line’s count before this',
    roles: STAFF,
    body: handOutForm.extend({ productId: id, handed: z.int().min(0).max(MAX_QUANTITY) }),
    response: order,
    async handle({ services, by, id, body }) {
      await handOut(services, by, id, body);
      return readOrder(services, by, id);
    },
  }),
];
