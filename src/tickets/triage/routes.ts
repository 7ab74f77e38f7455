/** Linking a ticket to another, and giving it to another requester. */
import type { Router } from 'express';
import { pickPerson } from '../../people/profiles/people.ts';
import { t } from '../../platform/messages/message.ts';
import type { Services } from '../../platform/services.ts';
import { allow } from '../../platform/web/access.ts';
import { posted, submit, type Handler } from '../../platform/web/forms.ts';
import { actor, STAFF } from '../../platform/web/user.ts';
import { ticketPage } from '../core/ticket-page.ts';
import { keepUnsent, workedTicket } from '../core/ticket-request.ts';
import { otherThan, setLink } from './linking.ts';
import { changeRequester, forwardedFrom } from './requester.ts';

export function triageRoutes(router: Router, services: Services): void {
  const link: Handler = async (req, res) => {
    const [by, ticket, unlink] = [
      actor(req),
      await workedTicket(services, req),
      posted(req, 'unlink'),
    ];
    const other = await otherThan(services, by, ticket, unlink || posted(req, 'other'));
    await setLink(services, by, ticket, other.id, !unlink);
    keepUnsent(req);
    res.go(`/tickets/${ticket.id}`, t('Saved.'));
  };

  const requester: Handler = async (req, res) => {
    const [by, ticket] = [actor(req), await workedTicket(services, req)];
    const forwarded = posted(req, 'forwarded')
      ? await forwardedFrom(services, by, ticket.id)
      : undefined;
    const person = forwarded ?? (await pickPerson(services, 'requester', posted(req, 'requester')));
    await changeRequester(services, by, ticket.id, person);
    keepUnsent(req);
    res.go(`/tickets/${ticket.id}`, t('It is now {name}’s ticket.', { name: person.name }));
  };

  const [staff, show] = [allow(STAFF), ticketPage(services)];
  router
    .post('/tickets/:id/links', staff, submit(show, link))
    .post('/tickets/:id/requester', staff, submit(show, requester));
}
