import type { Router } from 'express';
import type { Services } from '../../platform/services.ts';
import { allow } from '../../platform/web/access.ts';
import { posted, type Handler, type Typed } from '../../platform/web/forms.ts';
import type { Panel } from '../../platform/web/panels.ts';
import { actor, EVERYONE, STAFF, type SignedIn } from '../../platform/web/user.ts';
import { loadLists } from '../../setup/lists/lists.ts';
import { ticketTextsGet } from '../core/procedures.ts';
import { workedTicket } from '../core/ticket-request.ts';
import { suggest } from './suggesting.ts';

async function whileTyping(
  services: Services,
  user: SignedIn,
  { subject = '', description = '' }: Typed,
) {
  const text = { subject: String(subject).slice(0, 255), description: String(description) };
  return (text.subject + text.description).trim()
    ? suggest(services, user, text, { limit: 3, withTickets: false })
    : {};
}

/** On the add-ticket form. Without a script, it fills when the form comes back. */
export const formSuggestions: Panel<Typed> = async (services, user, typed) => ({
  view: 'tickets/suggestions/box',
  data: await whileTyping(services, user, typed),
});

export function suggestionRoutes(router: Router, services: Services): void {
  const typing: Handler = async (req, res) => {
    const typed = { subject: posted(req, 'subject'), description: posted(req, 'description') };
    res.send(
      res.part('tickets/suggestions/answers', await whileTyping(services, actor(req), typed)),
    );
  };

  const similar: Handler = async (req, res) => {
    const [user, ticket] = [actor(req), await workedTicket(services, req)];
    const { events } = await services.db.call(ticketTextsGet, {
      actorId: user.id,
      ticketId: ticket.id,
    });
    const text = {
      subject: ticket.subject,
      description: events.find(({ kind }) => kind === 'filed')?.body ?? '',
    };
    const data = {
      ticket,
      lists: await loadLists(services, user),
      ...(await suggest(services, user, text, { limit: 4, except: ticket.id })),
    };
    if (req.query.part)
      res.send(res.part('tickets/suggestions/similar', { ...data, inForm: true }));
    else res.page('tickets/suggestions/page', data);
  };

  router
    .post('/suggestions', allow(EVERYONE), typing)
    .get('/tickets/:id/similar', allow(STAFF), similar);
}
