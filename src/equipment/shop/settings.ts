import { z } from 'zod';
import { storedValue } from '../../platform/db/stored-value.ts';
import type { Money } from '../../platform/util/money.ts';
import { line } from '../../platform/web/fields.ts';

const MAX_PRICE = 2_000_000_000;

const id = z.number().nullable().default(null);

/** Orders above `threshold` need approval. Their tickets go in `categoryId`, or the default one. */
export const shopSettings = storedValue(
  'shop',
  z.object({ threshold: id, categoryId: id }).prefault({}),
);

/** In minor units; null when left out. */
export function amount(label: string, money: Money) {
  return line(label, 20).transform((typed, context) => {
    const minor = typed ? money.read(typed) : null;
    if (minor === undefined || (minor ?? 0) > MAX_PRICE) {
      context.addIssue(
        `Enter the ${label} like ${money.plain(129_900)}, up to ${money.plain(MAX_PRICE)}`,
      );
    }
    return minor ?? null;
  });
}
