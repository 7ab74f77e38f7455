/** A price is in the smallest unit of the desk's currency. */
import { z } from 'zod';
import { endpoint, id, paged, pageOf, pageQuery } from './endpoint.ts';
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

export const PRODUCTS = [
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
];
