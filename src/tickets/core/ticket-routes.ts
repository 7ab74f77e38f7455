import type { Request, Response, Router } from 'express';
import { personById, pickPeople } from '../../people/profiles/people.ts';
import { registered } from '../../platform/capability.ts';
import { found, InvalidInput } from '../../platform/errors.ts';
import type { Services } from '../../platform/services.ts';
import { allow } from '../../platform/web/access.ts';
import { idParam, toId } from '../../platform/web/fields.ts';
import { posted, submit, typedIn, type Handler } from '../../platform/web/forms.ts';
import { keepForm } from '../../platform/web/unsent-forms.ts';
import { actor, EVERYONE, isStaff } from '../../platform/web/user.ts';
import { claim, close, copy, reopen, together, unlessOvertaken, write } from './actions.ts';
import { changeTicket, NotYourWork, type Decision } from './changes.ts';
import { answerOrFollowUp, isLateAnswer } from './follow-up.ts';
import { mentionsIn } from './mentions.ts';
import { findTicket, readTicket, type Ticket } from './reading.ts';
import { detailsIn, messageIn } from './ticket-form.ts';
import { presence, ticketPage } from './ticket-page.ts';

export async function workedTicket(services: Services, req: Request): Promise<Ticket> {
  const ticket = await readTicket(services, actor(req), idParam(req));
  if (!ticket.canWork) throw new NotYourWork();
  return ticket;
}

/** For a button that does not send the message: it is still in its box afterwards. */
export function keepUnsent(req: Request): void {
  const { body, kind, files } = typedIn(req);
  if (body || files) keepForm(req, { body, kind, files });
}

export function ticketRoutes(router: Router, services: Services): void {
  const show = ticketPage(services);
  const change = (req: Request, ...decisions: Decision[]) =>
    changeTicket(services, actor(req), idParam(req), together(...decisions));
  const details = (req: Request) => detailsIn(services, actor(req), typedIn(req));

  async function goBack(req: Request, res: Response, notice: string) {
    const id = idParam(req);
    if (await findTicket(services, actor(req), id)) res.go(`/tickets/${id}`, notice);
    else if (isStaff(actor(req)))
      res.go('/console', `Ticket ${id} moved to a queue that you don’t work.`);
    else res.go('/my', `You no longer follow ticket ${id}.`);
  }

  const isLate = (req: Request) => isLateAnswer(services, actor(req), idParam(req));

  async function followUp(req: Request, res: Response, decision: typeof reopen) {
    const [by, id] = [actor(req), idParam(req)];
    const { message } = messageIn(typedIn(req));
    const { ticketId, filed } = await answerOrFollowUp(services, by, id, message, (targetId) =>
      changeTicket(services, by, targetId, decision(by, message)),
    );
    res.go(
      `/tickets/${ticketId}`,
      filed
        ? `Ticket ${id} stays closed, and this one follows it up. Ticket number is ${ticketId}`
        : `Ticket ${id} goes on in this one.`,
    );
  }

  const send: Handler = async (req, res) => {
    const { message, then, seen } = messageIn(typedIn(req));
    if (message?.kind === 'reply' && !then && (await isLate(req))) {
      // A requester who works the queue may have edited the closed ticket in the same form.
      await change(req, details(req));
      return followUp(req, res, write);
    }
    let unreached: string[] = [];
    const noteMentions: Decision = (ticket, lists) => {
      if (message?.kind === 'note')
        ({ unreached } = mentionsIn(message.body, lists, ticket.queueId));
      return {};
    };
    const changed = await change(
      req,
      unlessOvertaken(message && seen),
      write(actor(req), message, then),
      details(req),
      ...registered(services, 'onMessageForm').map((read) => read(services, req)),
      noteMentions,
    );
    if (!changed && !message && !then) throw new InvalidInput({ body: 'Write a message' });

    const done = message ? { reply: 'Reply sent.', note: 'Note added.' }[message.kind] : 'Saved.';
    await goBack(
      req,
      res,
      unreached.length > 0
        ? `${done} Not told, being outside this queue: ${unreached.join(', ')}.`
        : done,
    );
  };

  const keeping =
    (notice: string, decide: (req: Request) => Decision | Promise<Decision>): Handler =>
    async (req, res) => {
      await change(req, await decide(req));
      keepUnsent(req);
      await goBack(req, res, notice);
    };

  const sending =
    (notice: string, decision: typeof close): Handler =>
    async (req, res) => {
      await change(req, decision(actor(req), messageIn(typedIn(req)).message));
      await goBack(req, res, notice);
    };

  const reopening: Handler = async (req, res) => {
    const late = messageIn(typedIn(req)).message?.kind !== 'note' && (await isLate(req));
    await (late ? followUp(req, res, reopen) : sending('Ticket reopened.', reopen)(req, res));
  };

  async function followers(req: Request): Promise<Decision> {
    const by = actor(req);
    const removeId = toId(posted(req, 'unfollow'));
    if (removeId) return copy(by, [], removeId);
    if (posted(req, 'follow')) return copy(by, [found(await personById(services, by.id))]);
    const people = await pickPeople(services, 'copy', posted(req, 'copy'), by);
    if (people.length === 0)
      throw new InvalidInput({ copy: 'Enter the login, address or name of a colleague' });
    return copy(by, people);
  }

  const everyone = allow(EVERYONE);
  const post = (handler: Handler) => [everyone, submit(show, handler)];
  router
    .get('/tickets/:id', everyone, show)
    .post('/tickets/:id/presence', everyone, presence(services))
    .post('/tickets/:id/messages', post(send))
    .post('/tickets/:id/details', post(keeping('Saved.', details)))
    .post(
      '/tickets/:id/claim',
      post(keeping('The ticket is yours.', (req) => together(claim(actor(req)), details(req)))),
    )
    .post('/tickets/:id/followers', post(keeping('Saved.', followers)))
    .post('/tickets/:id/closure', post(sending('Ticket closed.', close)))
    .post('/tickets/:id/reopening', post(reopening));
}
