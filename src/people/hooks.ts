/** Where later areas plug into people. */
import { registered } from '../platform/capability.ts';
import type { ids, Procedure } from '../platform/db/procedure.ts';
import type { Words } from '../platform/messages/message.ts';
import type { Services } from '../platform/services.ts';
import type { Person } from './profiles/procedures.ts';

/** A person's id that is stored in JSON or in a query, where no foreign key finds it. */
export interface StoredReference {
  name: Words;
  /** Call it inside `changingSetup` or `audited`. */
  moveTo(intoId: number): Promise<unknown>;
}

declare module '../platform/capability.ts' {
  interface Capability {
    /** Clears what is a person's by its key. Their name in other texts is found through `texts`. */
    anonymise?: Procedure<{ personIds: typeof ids }, Record<string, never>>;
    /** More for the export of a person's data, by its keys there. */
    personData?: (services: Services, personId: number) => Promise<object>;
    /** For merging two people. */
    referencesTo?: (services: Services, personId: number) => Promise<StoredReference[]>;
  }
}

declare module '../platform/web/panels.ts' {
  interface Slots {
    person: Person;
  }
}

export async function storedReferences(services: Services, personId: number) {
  const references: StoredReference[] = [];
  for (const find of registered(services, 'referencesTo'))
    references.push(...(await find(services, personId)));
  return references;
}
