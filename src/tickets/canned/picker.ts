/** Choosing a canned reply on a ticket's page. */
import type { Router } from 'express';
import { appended, matching, queryIn } from '../../platform/editor/offers.ts';
import { InvalidInput } from '../../platform/errors.ts';
import { t } from '../../platform/messages/message.ts';
import type { Services } from '../../platform/services.ts';
import { allow } from '../../platform/web/access.ts';
import { toId } from '../../platform/web/fields.ts';
import { posted, submit, typedIn, type Handler } from '../../platform/web/forms.ts';
import type { Panel } from '../../platform/web/panels.ts';
import { keepForm } from '../../platform/web/unsent-forms.ts';
import { actor, STAFF } from '../../platform/web/user.ts';
import type { Ticket } from '../core/reading.ts';
import { ticketPage } from '../core/ticket-page.ts';
import { workedTicket } from '../core/ticket-request.ts';
import { offerOf } from './filling.ts';
import { repliesFor } from './replies.ts';

export const cannedPicker: Panel<Ticket> = async (services, user, ticket) => {
  const replies = ticket.canWork ? await repliesFor(services, user) : [];
  return replies.length > 0
    ? { view: 'tickets/canned/picker', data: { ticket, replies } }
    : undefined;
};

export function pickerRoutes(router: Router, services: Services): void {
  /** Fills in the ticket's form. Nothing happens to the ticket until that is sent. */
  const use: Handler = async (req, res) => {
    const [user, ticket] = [actor(req), await workedTicket(services, req)];
    const reply = (await repliesFor(services, user)).find(
      ({ id }) => id === toId(posted(req, 'cannedId')),
    );
    if (!reply) throw new InvalidInput({ cannedId: t('Choose a canned reply') });
    const offer = await offerOf(services, user, ticket, reply);
    keepForm(req, {
      ...typedIn(req),
      ...offer.sets,
      ...(await appended(services, req, 'body', offer)),
      tags: [posted(req, 'tags'), reply.tags].filter(Boolean).join(', '),
      cannedId: '',
    });
    res.go(`/tickets/${ticket.id}#body`);
  };

  const offers: Handler = async (req, res) => {
    const [user, ticket] = [actor(req), await workedTicket(services, req)];
    const detail = services.languages.of(req).text(t('Canned reply'));
    const replies = matching(await repliesFor(services, user), queryIn(req), ({ name }) => name);
    const found = await Promise.all(replies.map((one) => offerOf(services, user, ticket, one)));
    res.json(found.map((offer) => ({ ...offer, detail })));
  };

  router
    .get('/tickets/:id/canned', allow(STAFF), offers)
    .post('/tickets/:id/canned', allow(STAFF), submit(ticketPage(services), use));
}
