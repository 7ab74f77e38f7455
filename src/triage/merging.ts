import { InvalidInput } from '../errors.ts';
import { isOpen } from '../lists/kinds.ts';
import type { Lists } from '../lists/lists.ts';
import type { Services } from '../services.ts';
import { changeTicket } from '../tickets/changes.ts';
import { remark } from '../tickets/history.ts';
import { reindex } from '../tickets/indexing.ts';
import { readTicket, type Ticket } from '../tickets/reading.ts';
import type { Actor } from '../web/user.ts';
import { ticketMerge } from './procedures.ts';

const readersOf = (ticket: Ticket) => [
  { id: ticket.requesterId, name: ticket.requesterName, email: ticket.contactEmail },
  ...ticket.followers,
];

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
    if (source.orderId || source.approvals > 0) {
      throw new InvalidInput({
        other: `Ticket ${source.id} has an order or an approval, which must keep its number. Merge the other ticket into it`,
      });
    }
    if (disclosures(source, target, lists).some((sentence) => !told.includes(sentence))) {
      throw new InvalidInput(
        { '': 'Check who will be able to read what, and confirm the merge' },
        409,
      );
    }
    const reopens =
      isOpen(lists.stateOf(source.statusId)) && !isOpen(lists.stateOf(target.statusId));
    return {
      statusId: reopens ? lists.statusFor('open') : undefined,
      followers: [...target.followers, ...readersOf(source)],
      tags: [...target.tags, ...source.tags],
      answers: new Map([...source.answers, ...target.answers]),
      history: [
        remark(`merged ticket ${source.id} into this one: ${source.subject}`, { internal: false }),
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
        await reindex(inside, source.id);
        await reindex(inside, targetId);
      },
    };
  });
}
