import { Router, type Request, type Response } from 'express';
import { found, InvalidInput } from '../errors.ts';
import { isOpen } from '../lists/kinds.ts';
import { loadLists } from '../lists/lists.ts';
import type { Services } from '../services.ts';
import { allow } from '../web/access.ts';
import { idParam } from '../web/fields.ts';
import { sent, submit, typedIn, type Handler, type Typed } from '../web/forms.ts';
import { holdText } from '../web/held-text.ts';
import { pageAsked, slice } from '../web/paging.ts';
import { actor, EVERYONE } from '../web/user.ts';
import { claim, close, edit, reopen, write } from './actions.ts';
import { changeTicket, type Decision } from './changes.ts';
import { ticketGet } from './procedures.ts';
import { editsIn, messageIn } from './ticket-form.ts';

const EVENTS_A_PAGE = 200;

export function ticketRoutes(services: Services): Router {
  const read = (req: Request, skip: number, take: number) =>
    services.db.call(ticketGet, { actorId: actor(req).id, ticketId: idParam(req), skip, take });

  const show: Handler = async (req, res) => {
    const page = pageAsked(req);
    const { skip, take } = slice(page, EVENTS_A_PAGE);
    const { ticket, events } = await read(req, skip, take + 1);
    const lists = await loadLists(services);
    const state = lists.stateOf(found(ticket).statusId);
    const timeline = { events: events.slice(0, take).reverse(), page, more: events.length > take };
    res.page('tickets/show', { ticket, lists, timeline, state, open: isOpen(state) });
  };

  async function act(
    req: Request,
    res: Response,
    decision: Decision,
    notice: string,
    unsent?: Typed,
  ) {
    const id = idParam(req);
    await changeTicket(services, actor(req), id, decision);
    const { ticket } = await read(req, 0, 0);
    if (!ticket) return res.go('/console', `Ticket ${id} moved to a queue that you don’t work.`);
    if (unsent?.body) holdText(req, unsent);
    res.go(`/tickets/${id}`, notice);
  }

  const send: Handler = async (req, res) => {
    const { message, then } = messageIn(typedIn(req));
    const edits = editsIn(typedIn(req));
    if (!message && !then && edits.length === 0)
      throw new InvalidInput({ body: 'Write a message' });
    const notice = message ? { reply: 'Reply sent.', note: 'Note added.' }[message.kind] : 'Saved.';
    await act(req, res, edit(edits, write(actor(req), message, then)), notice);
  };

  /** For a button that does not send the message: it is still in its box afterwards. */
  const keeping =
    (notice: string, decision: (req: Request) => Decision): Handler =>
    (req, res) =>
      act(req, res, decision(req), notice, { body: sent(req, 'body'), kind: sent(req, 'kind') });

  const sending =
    (notice: string, decision: typeof close): Handler =>
    (req, res) =>
      act(req, res, decision(messageIn(typedIn(req)).message), notice);

  const everyone = allow(EVERYONE);
  const post = (handler: Handler) => [everyone, submit(show, handler)];
  return Router()
    .get('/tickets/:id', everyone, show)
    .post('/tickets/:id/messages', post(send))
    .post('/tickets/:id/details', post(keeping('Saved.', (req) => edit(editsIn(typedIn(req))))))
    .post('/tickets/:id/claim', post(keeping('The ticket is yours.', (req) => claim(actor(req)))))
    .post('/tickets/:id/closure', post(sending('Ticket closed.', close)))
    .post('/tickets/:id/reopening', post(sending('Ticket reopened.', reopen)));
}
