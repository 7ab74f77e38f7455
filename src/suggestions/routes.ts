import type { Router } from 'express';
import { loadLists } from '../lists/lists.ts';
import type { Services } from '../services.ts';
import { ticketTextsGet } from '../tickets/procedures.ts';
import { workedTicket } from '../tickets/ticket-routes.ts';
import { allow } from '../web/access.ts';
import { sent, type Handler, type Typed } from '../web/forms.ts';
import type { Panel } from '../web/panels.ts';
import { actor, EVERYONE, STAFF, type SignedIn } from '../web/user.ts';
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
  view: 'suggestions/box',
  data: await whileTyping(services, user, typed),
});

export function suggestionRoutes(router: Router, services: Services): void {
  const typing: Handler = async (req, res) => {
    const typed = { subject: sent(req, 'subject'), description: sent(req, 'description') };
    res.send(res.part('suggestions/answers', await whileTyping(services, actor(req), typed)));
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
    if (req.query.part) res.send(res.part('suggestions/similar', { ...data, inForm: true }));
    else res.page('suggestions/page', data);
  };

  router
    .post('/suggestions', allow(EVERYONE), typing)
    .get('/tickets/:id/similar', allow(STAFF), similar);
}
