import { InvalidInput } from '../../platform/errors.ts';
import { t, type Message } from '../../platform/messages/message.ts';
import type { Services } from '../../platform/services.ts';
import type { Actor } from '../../platform/web/user.ts';
import type { Lists } from '../../setup/lists/lists.ts';
import { changeTicket } from '../core/changes.ts';
import { remark } from '../core/history.ts';
import { reindex } from '../core/indexing.ts';
import { readTicket, type Ticket } from '../core/reading.ts';
import { triageKinds } from './kinds.ts';
import { planMerge, readersOf } from './merge-plan.ts';
import { ticketMerge } from './procedures.ts';

/** Who would be able to read what they can't now, as sentences for the technician. */
export function disclosures(source: Ticket, target: Ticket, lists: Lists): Message[] {
  const gaining = (own: Ticket, other: Ticket) =>
    readersOf(own)
      .filter(
        ({ id }) =>
          ![...readersOf(other), ...lists.workersOf(other.queueId)].some(
            (reader) => reader.id === id,
          ),
      )
      .map(({ name }) =>
        t('{name} will be able to read the replies of ticket {id}.', { name, id: other.id }),
      );
  const queue = lists.queue(target.queueId)?.name ?? '';
  const crossing =
    source.queueId === target.queueId
      ? []
      : [
          t('Those who work {queue} will be able to read all of ticket {id}.', {
            queue,
            id: source.id,
          }),
        ];
  return [...gaining(source, target), ...gaining(target, source), ...crossing];
}

/** `told` is what the technician was shown, in English; if more is true by now, they are asked again. */
export function merge(
  services: Services,
  by: Actor,
  sourceId: number,
  targetId: number,
  told: string[],
) {
  return changeTicket(services, by, targetId, async (target, lists) => {
    const source = await readTicket(services, by, sourceId);
    if (source.id === target.id)
      throw new InvalidInput({ other: t('These are one ticket already') });
    const { change, lost, obstacle, parts } = await planMerge(services, by, source, target);
    if (obstacle)
      throw new InvalidInput({
        other: t('{obstacle}. Merge the other ticket into it', { obstacle }),
      });
    if (disclosures(source, target, lists).some((sentence) => !told.includes(String(sentence)))) {
      throw new InvalidInput(
        { '': t('Check who will be able to read what, and confirm the merge') },
        409,
      );
    }
    return {
      ...change,
      history: [
        remark(triageKinds('merged', { sourceId: source.id, subject: source.subject }), {
          internal: false,
        }),
        ...lost.map((what) => remark(triageKinds('merge-lost', { sourceId: source.id, what }))),
      ],
      async also(inside) {
        const closed = lists.statusFor('closed');
        for (const part of parts) await part.writeFirst?.(inside);
        await inside.db.call(ticketMerge, {
          actorId: by.id,
          ticketId: source.id,
          version: source.version,
          targetId,
          statusId: closed,
          now: inside.now(),
        });
        for (const part of parts) await part.write?.(inside);
        await reindex(inside, source.id);
        await reindex(inside, targetId);
      },
    };
  });
}
