import { personById } from '../../people/profiles/people.ts';
import { found } from '../../platform/errors.ts';
import type { Services } from '../../platform/services.ts';
import type { Actor } from '../../platform/web/user.ts';
import { changeTicket } from '../core/changes.ts';
import { fileTicket } from '../core/filing.ts';
import { remark } from '../core/history.ts';
import { reindex } from '../core/indexing.ts';
import { ticketTextsGet } from '../core/procedures.ts';
import type { Ticket } from '../core/reading.ts';
import { unsharePictures } from '../core/shared-pictures.ts';
import { triageKinds } from './kinds.ts';
import { ticketLinkSet, ticketSplit } from './procedures.ts';

export async function replyOf({ db }: Services, by: Actor, ticketId: number, eventId: number) {
  const { events } = await db.call(ticketTextsGet, { actorId: by.id, ticketId });
  return found(events.find(({ id, kind }) => id === eventId && kind === 'reply'));
}

/** The new ticket is its author's if they were only copied in, and otherwise the requester's. */
export async function split(
  services: Services,
  by: Actor,
  ticket: Ticket,
  eventId: number,
  subject: string,
): Promise<number> {
  const reply = await replyOf(services, by, ticket.id, eventId);
  const author = await personById(services, reply.actorId);
  const requester =
    author?.role === 'employee' ? author : found(await personById(services, ticket.requesterId));

  await unsharePictures(services, by, ticket, eventId);
  let newTicketId = 0;
  await changeTicket(services, by, ticket.id, (_, lists) => ({
    history: [remark(triageKinds('split'), { internal: false })],
    async also(inside) {
      const neighbours = lists
        .offered('category')
        .filter(({ queueId }) => queueId === ticket.queueId);
      const categoryId =
        (neighbours.find(({ id }) => id === ticket.categoryId) ?? neighbours[0])?.id ??
        ticket.categoryId;
      const filed = await fileTicket(inside, by, {
        requester,
        subject,
        description: reply.body ?? '',
        categoryId,
      });
      newTicketId = filed.id;
      await inside.db.call(ticketSplit, {
        ticketId: ticket.id,
        eventId,
        newTicketId,
        copyId: filed.eventId,
      });
      await inside.db.call(ticketLinkSet, {
        actorId: by.id,
        ticketId: ticket.id,
        otherId: newTicketId,
        linked: true,
      });
      await reindex(inside, ticket.id);
      if (reply.quoted) await reindex(inside, newTicketId);
    },
  }));
  return newTicketId;
}
