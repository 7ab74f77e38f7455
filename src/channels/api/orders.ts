import { z } from 'zod';
import {
  MAX_LINES,
  MAX_QUANTITY,
  orderForm,
  orderFormFor,
  placeOrder,
} from '../../equipment/shop/ordering.ts';
import {
  cancelOrder,
  findOrders,
  handOut,
  handOutForm,
  readOrder,
} from '../../equipment/shop/orders.ts';
import { personById } from '../../people/profiles/people.ts';
import { found } from '../../platform/errors.ts';
import { randomToken } from '../../platform/util/secrets.ts';
import { parse } from '../../platform/web/forms.ts';
import { STAFF } from '../../platform/web/user.ts';
import { endpoint, id, paged, pageOf, pageQuery } from './endpoint.ts';
import { order, priced, wanted } from './order-shapes.ts';

export const ORDERS = [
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
