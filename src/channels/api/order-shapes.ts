/** Amounts are in the smallest unit of the desk's currency. */
import { z } from 'zod';
import { findProduct, MAX_QUANTITY, type Wanted } from '../../equipment/shop/ordering.ts';
import { InvalidInput } from '../../platform/errors.ts';
import { verbatim } from '../../platform/messages/message.ts';
import type { Services } from '../../platform/services.ts';
import { id, moment } from './endpoint.ts';

const text = z.string();

export const order = z.object({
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

export const wanted = z.strictObject({ productId: id, quantity: z.int().min(1).max(MAX_QUANTITY) });

export async function priced(
  services: Services,
  asked: z.output<typeof wanted>[],
): Promise<Wanted[]> {
  const lines = new Map<number, Wanted>();
  for (const { productId, quantity } of asked) {
    const sold = await findProduct(services, productId);
    if (!sold || lines.has(productId)) {
      throw new InvalidInput({
        lines: verbatim(`Product ${productId} is not in the shop, or is listed twice`),
      });
    }
    lines.set(productId, { ...sold, productId, quantity });
  }
  return [...lines.values()];
}
