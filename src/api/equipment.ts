/** Assets, products and orders. Amounts are in the smallest unit of the desk's currency. */
import { z } from 'zod';
import { assetForm, editAsset, findAssets, readAsset } from '../assets/assets.ts';
import { ASSET_STATES, type AssetState } from '../assets/procedures.ts';
import { found, InvalidInput } from '../errors.ts';
import { personById } from '../people/people.ts';
import { randomToken } from '../secrets.ts';
import { MOST_EACH, MOST_LINES, orderForm, placeOrder, type Wanted } from '../shop/ordering.ts';
import { cancelOrder, findOrders, handOut, handOutForm, readOrder } from '../shop/orders.ts';
import { productList } from '../shop/procedures.ts';
import { LARGEST_ID } from '../web/fields.ts';
import { STAFF } from '../web/user.ts';
import { endpoint, given, id, moment, paged, pageOf, pageQuery } from './endpoint.ts';

const text = z.string();
const state = z.enum(Object.keys(ASSET_STATES) as AssetState[]);
const asset = z.object({
  id,
  tag: text,
  type: text,
  model: text,
  serial: text,
  holderId: id.nullable(),
  holderLogin: text.nullable(),
  locationId: id.nullable(),
  state,
  warrantyEnd: text,
});
const assetInput = assetForm
  .omit({ version: true })
  .extend({ locationId: id.nullish(), state: state.optional() });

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

export const EQUIPMENT = [
  endpoint({
    route: 'GET /assets',
    summary: 'Assets, oldest first. Employees see their own',
    query: pageQuery,
    response: pageOf(asset),
    handle: async ({ services, by, query: { cursor, limit } }) =>
      paged(await findAssets(services, by, { afterId: cursor, take: limit + 1 }), limit),
  }),
  endpoint({
    route: 'GET /assets/:id',
    summary: 'One asset',
    response: asset,
    handle: ({ services, by, id }) => readAsset(services, by, id),
  }),
  endpoint({
    route: 'POST /assets',
    summary: 'Add an asset. The holder is a login or an address',
    roles: STAFF,
    body: assetInput,
    status: 201,
    response: asset,
    handle: async ({ services, by, body }) =>
      readAsset(services, by, await editAsset(services, by, body)),
  }),
  endpoint({
    route: 'PATCH /assets/:id',
    summary: 'Change an asset',
    roles: STAFF,
    body: assetInput.extend({ tag: assetInput.shape.tag.prefault('-') }),
    response: asset,
    async handle(call) {
      const { services, by, id } = call;
      const before = await readAsset(services, by, id);
      await editAsset(
        services,
        by,
        { ...before, holder: before.holderLogin ?? '', ...given(call) },
        before,
      );
      return readAsset(services, by, id);
    },
  }),
  endpoint({
    route: 'GET /products',
    summary: 'The shop’s products, oldest first',
    query: pageQuery,
    response: pageOf(product),
    async handle({ services, query: { cursor, limit } }) {
      const { products } = await services.db.call(productList, { skip: 0, take: LARGEST_ID });
      return paged(
        products.filter((one) => one.id > cursor).sort((a, b) => a.id - b.id),
        limit,
      );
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
    summary: 'Order products at today’s prices',
    body: orderForm.extend({
      lines: z
        .array(z.strictObject({ productId: id, quantity: z.int().min(1).max(MOST_EACH) }))
        .min(1)
        .max(MOST_LINES),
    }),
    status: 201,
    response: order,
    async handle({ services, by, body }) {
      const lines = new Map<number, Wanted>();
      for (const wanted of body.lines) {
        const [sold] = (
          await services.db.call(productList, { id: wanted.productId, skip: 0, take: 1 })
        ).products;
        if (!sold || lines.has(sold.id))
          throw new InvalidInput({
            lines: `Product ${wanted.productId} is not in the shop, or is listed twice`,
          });
        lines.set(sold.id, { ...sold, ...wanted });
      }
      const requester = found(await personById(services, by.id));
      return readOrder(
        services,
        by,
        await placeOrder(services, requester, {
          ...body,
          lines: [...lines.values()],
          submission: randomToken(),
          fromCart: false,
        }),
      );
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
    body: handOutForm.extend({ productId: id, handed: z.int().min(0).max(MOST_EACH) }),
    response: order,
    async handle({ services, by, id, body }) {
      await handOut(services, by, id, body);
      return readOrder(services, by, id);
    },
  }),
];
