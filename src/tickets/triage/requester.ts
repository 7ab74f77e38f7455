import { contactFor } from '../../people/profiles/contacts.ts';
import { pickPerson } from '../../people/profiles/people.ts';
import { forwardedSender } from '../../platform/mail/quotes.ts';
import type { Services } from '../../platform/services.ts';
import { posted, type Handler } from '../../platform/web/forms.ts';
import { actor } from '../../platform/web/user.ts';
import { changeTicket } from '../core/changes.ts';
import { remark } from '../core/history.ts';
import { reindex } from '../core/indexing.ts';
import { receiptFor } from '../core/notifications.ts';
import { ticketTextsGet } from '../core/procedures.ts';
import { keepUnsent, workedTicket } from '../core/ticket-routes.ts';
import { ticketRequesterSet } from './procedures.ts';

export function changeRequester(services: Services): Handler {
  return async (req, res) => {
    const [by, ticket] = [actor(req), await workedTicket(services, req)];
    const first =
      posted(req, 'forwarded') &&
      (await services.db.call(ticketTextsGet, { actorId: by.id, ticketId: ticket.id })).events[0];
    const forwarded = first && forwardedSender(first.body ?? '');
    const person = forwarded
      ? await contactFor(services, forwarded)
      : await pickPerson(services, 'requester', posted(req, 'requester'));
    await changeTicket(services, by, ticket.id, ({ requesterId }) => ({
      notifications: person.id === requesterId ? [] : receiptFor(by, person),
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
