/** Tells the rules of a change, through the outbox. What the desk itself does tells them nothing, so they can't loop. */
import { z } from 'zod';
import { cachedSetup } from '../db/setup-cache.ts';
import { storedValue } from '../db/stored-value.ts';
import type { Notice } from '../outbox/procedures.ts';
import type { Services } from '../services.ts';
import { DESK, type Actor } from '../web/user.ts';

export type Trigger = 'filed' | 'changed' | 'replied' | 'answered';

/** The triggers that some rule waits for. */
export const watchedTriggers = storedValue('watched-triggers', z.array(z.string()).default([]));
const loadWatched = cachedSetup((db) => watchedTriggers.read(db));

export async function triggering(
  services: Services,
  by: Actor,
  happened: (Trigger | false)[],
): Promise<Notice[]> {
  const watched = by.id === DESK.id ? [] : await loadWatched(services, by);
  const triggers = happened.filter((trigger) => trigger && watched.includes(trigger));
  if (triggers.length === 0) return [];
  return [
    {
      channel: 'rules',
      template: '',
      personId: DESK.id,
      address: '',
      data: JSON.stringify(triggers),
    },
  ];
}
