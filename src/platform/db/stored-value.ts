import type { z } from 'zod';
import type { Caller } from './database.ts';
import { settingGet, settingSet } from './procedures.ts';

/** A small value that the whole desk shares, kept as JSON. Its schema supplies the default. */
export function storedValue<S extends z.ZodType>(name: string, schema: S) {
  return {
    name,
    async read(db: Caller): Promise<z.output<S>> {
      const { setting } = await db.call(settingGet, { name });
      return schema.parse(setting && JSON.parse(setting.value));
    },
    async write(db: Caller, value: z.output<S>): Promise<void> {
      await db.call(settingSet, { name, value: JSON.stringify(value) });
    },
  };
}
