import { InvalidInput } from '../../platform/errors.ts';
import type { Services } from '../../platform/services.ts';
import type { Actor } from '../../platform/web/user.ts';
import type { Lists } from '../../setup/lists/lists.ts';
import { changeTicket } from '../core/changes.ts';
import { remark } from '../core/history.ts';
import { reindex } from '../core/indexing.ts';
import { readTicket, type Ticket } from '../core/reading.ts';
import { planMerge, readersOf } from './merge-plan.ts';
import { ticketMerge } from './procedures.ts';

/** Who would be able to read what they can't now, as sentences for the technician. */
export function disclosures(source: Ticket, target: Ticket, lists: Lists): string[] {
  const gaining = (own: Ticket, other: Ticket) =>
    readersOf(own)
      .filter(
        ({ id }) =>
          ![...readersOf(other), ...lists.workersOf(other.queueId)].some(
            (reader) => reader.id === id,
          ),
      )
      .map(({ name }) => `${name} will be able to read the replies of ticket ${other.id}.`);
  const queue = lists.queue(target.queueId)?.name ?? '';
  const crossing =
    source.queueId === target.queueId
      ? []
      : [`Those who work ${queue} will be able to read all of ticket ${source.id}.`];
  return [...gaining(source, target), ...gaining(target, source), ...crossing];
}

/** `told` is what the technician was shown; if more is true by now, they are asked again. */
export function merge(
  services: Services,
  by: Actor,
  sourceId: number,
  targetId: number,
  told: string[],
) {
  return changeTicket(services, by, targetId, async (target, lists) => {
    const source = await readTicket(services, by, sourceId);
    if (source.id === target.id) throw new InvalidInput({ other: 'These are one ticket already' });
    const { change, lost, obstacle, writes } = await planMerge(services, by, source, target);
    if (obstacle) throw new InvalidInput({ other: `${obstacle}. Merge the other ticket into it` });
    if (disclosures(source, target, lists).some((sentence) => !told.includes(sentence))) {
      throw new InvalidInput(
        { '': 'Check who will be able to read what, and confirm the merge' },
        409,
      );
    }
    return {
      ...change,
      history: [
        remark(`merged ticket ${source.id} into this one: ${source.subject}`, { internal: false }),
        ...lost.map((what) => remark(`did not keep from ticket ${source.id}: ${what}`)),
      ],
      async also(inside) {
        const closed = lists.statusFor('closed');
        await inside.db.call(ticketMerge, {
          actorId: by.id,
          ticketId: source.id,
          version: source.version,
          targetId,
          statusId: closed,
          now: inside.now(),
        });
        for (const write of writes) await write(inside);
        await reindex(inside, source.id);
        await reindex(inside, targetId);
      },
    };
  });
}
