import { registered } from '../../platform/capability.ts';
import { restamp } from '../../platform/db/setup-cache.ts';
import type { ChangingFile } from '../../platform/files/files.ts';
import { atomically, type Services } from '../../platform/services.ts';
import { changeTicket } from './changes.ts';
import { remark } from './history.ts';

/** A change to a ticket's file goes into its history. Any other may empty a section of the site. */
export function changingFile(services: Services): ChangingFile {
  return async (by, { id, ticketId, internal, holder }, words, write) => {
    if (ticketId) {
      const hooks = words.kind === 'file-released' ? [] : registered(services, 'beforeFileChange');
      for (const before of hooks) await before(services, ticketId, id);
      return changeTicket(services, by, ticketId, () => ({
        history: [remark(words, { internal })],
        also: write,
      }));
    }
    return atomically(services, async (inside) => {
      if (holder !== 'draft') await restamp(inside.db);
      await write(inside);
    });
  };
}
