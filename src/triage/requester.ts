import { forwardedSender } from '../mail/quotes.ts';
import { contactFor } from '../people/contacts.ts';
import { pickPerson } from '../people/people.ts';
import type { Services } from '../services.ts';
import { changeTicket } from '../tickets/changes.ts';
import { remark } from '../tickets/history.ts';
import { reindex } from '../tickets/indexing.ts';
import { receiptFor } from '../tickets/notices.ts';
import { ticketTextsGet } from '../tickets/procedures.ts';
import { keepUnsent, workedTicket } from '../tickets/ticket-routes.ts';
import { sent, type Handler } from '../web/forms.ts';
import { actor } from '../web/user.ts';
import { ticketRequesterSet } from './procedures.ts';

export function changeRequester(services: Services): Handler {
  return async (req, res) => {
    const [by, ticket] = [actor(req), await workedTicket(services, req)];
    const first =
      sent(req, 'forwarded') &&
      (await services.db.call(ticketTextsGet, { actorId: by.id, ticketId: ticket.id })).events[0];
    const forwarded = first && forwardedSender(first.body ?? '');
    const person = forwarded
      ? await contactFor(services, forwarded)
      : await pickPerson(services, 'requester', sent(req, 'requester'));
    await changeTicket(services, by, ticket.id, ({ requesterId }) => ({
      notices: person.id === requesterId ? [] : receiptFor(by, person),
      history: [remark(`filed it in the name of ${person.name}`, { internal: false })],
      async also(inside) {
        await inside.db.call(ticketRequesterSet, {
          actorId: by.id,
          ticketId: ticket.id,
          requesterId: person.id,
        });
        await reindex(inside, ticket.id);
      },
    }));
    keepUnsent(req);
    res.go(`/tickets/${ticket.id}`, `It is now ${person.name}’s ticket.`);
  };
}
