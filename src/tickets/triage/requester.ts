import { contactFor } from '../../people/profiles/contacts.ts';
import type { Person } from '../../people/profiles/procedures.ts';
import { forwardedSender } from '../../platform/mail/quotes.ts';
import type { Services } from '../../platform/services.ts';
import type { Actor } from '../../platform/web/user.ts';
import { changeTicket } from '../core/changes.ts';
import { remark } from '../core/history.ts';
import { reindex } from '../core/indexing.ts';
import { receiptFor } from '../core/notifications.ts';
import { ticketTextsGet } from '../core/procedures.ts';
import { triageKinds } from './kinds.ts';
import { ticketRequesterSet } from './procedures.ts';

/** Who wrote the mail that the ticket's description forwards. */
export async function forwardedFrom(services: Services, by: Actor, ticketId: number) {
  const { events } = await services.db.call(ticketTextsGet, { actorId: by.id, ticketId });
  const sender = forwardedSender(events[0]?.body ?? '');
  return sender ? contactFor(services, sender) : undefined;
}

export function changeRequester(services: Services, by: Actor, ticketId: number, person: Person) {
  return changeTicket(services, by, ticketId, ({ requesterId }) => ({
    notifications: person.id === requesterId ? [] : receiptFor(by, person),
    history: [remark(triageKinds('requester-changed', { name: person.name }), { internal: false })],
    async also(inside) {
      await inside.db.call(ticketRequesterSet, {
        actorId: by.id,
        ticketId,
        requesterId: person.id,
      });
      await reindex(inside, ticketId);
    },
  }));
}
