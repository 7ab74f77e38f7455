import { z } from 'zod';
import type { Caller } from './database.ts';
import { cachedSetup } from './setup-cache.ts';
import { storedValue } from './stored-value.ts';

export type Numbered<T> = T & { id: number };

/**
 * A short list that managers keep, such as rules, stored whole as JSON. Write to it inside
 * `changingSetup` or `audited`, which make writers take turns. Ids are never used twice.
 */
export function storedList<T extends object>(name: string, item: z.ZodType<T>, standard: T[] = []) {
  const numbered = z.intersection(item, z.object({ id: z.number() }));
  const start = {
    last: standard.length,
    items: standard.map((one, at) => ({ ...one, id: at + 1 })),
  };
  const stored = storedValue(
    name,
    z.object({ last: z.number(), items: z.array(numbered) }).default(start),
  );
  const read = async (db: Caller): Promise<Numbered<T>[]> => (await stored.read(db)).items;

  return {
    name,
    read,
    load: cachedSetup(read),
    /** Adds the item when there is no `id`. */
    async save(tx: Caller, value: T, id?: number): Promise<void> {
      const { last, items } = await stored.read(tx);
      const changed = id
        ? items.map((old) => (old.id === id ? { ...value, id } : old))
        : [...items, { ...value, id: last + 1 }];
      await stored.write(tx, { last: id ? last : last + 1, items: changed });
    },
    /** One place towards the start, or towards the end. */
    move: async (tx: Caller, id: number, up: boolean): Promise<void> => {
      const { last, items } = await stored.read(tx);
      const from = items.findIndex((one) => one.id === id);
      if (from < 0) return;
      const to = Math.max(0, from + (up ? -1 : 1));
      const moved = items.toSpliced(from, 1).toSpliced(to, 0, ...items.slice(from, from + 1));
      await stored.write(tx, { last, items: moved });
    },
    async remove(tx: Caller, id: number): Promise<void> {
      const { last, items } = await stored.read(tx);
      await stored.write(tx, { last, items: items.filter((old) => old.id !== id) });
    },
  };
}

export type StoredList<T extends object> = ReturnType<typeof storedList<T>>;

export type ItemOf<List extends { read(db: Caller): Promise<unknown[]> }> = Awaited<
  ReturnType<List['read']>
>[number];
