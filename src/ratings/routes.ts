/** Opening a link records nothing, because mail scanners open them all. Only the form does. */
import { Router, type Request } from 'express';
import { z } from 'zod';
import { Forbidden, found } from '../errors.ts';
import { loadLists } from '../lists/lists.ts';
import { personById, survivorOf } from '../people/people.ts';
import type { Services } from '../services.ts';
import { changeTicket } from '../tickets/changes.ts';
import { remark } from '../tickets/history.ts';
import { SCORES } from '../tickets/letters.ts';
import { loadMailTokens, ratingGrant } from '../tickets/mail-tokens.ts';
import type { Ticket } from '../tickets/reading.ts';
import { submissionField } from '../tickets/text.ts';
import { paragraphs } from '../web/fields.ts';
import { parse, submit, type Handler } from '../web/forms.ts';
import type { Panel } from '../web/panels.ts';

const ratingForm = z.object({
  score: z.enum(['1', '2', '3', '4', '5'], 'Choose a rating').transform(Number),
  body: paragraphs('comment', 2000),
  formId: submissionField,
});

export function ratingOffer(services: Services): Panel<Ticket> {
  return async (user, ticket) => {
    if (
      ticket.requesterId !== user.id ||
      ticket.rating ||
      (await loadLists(services, user)).isOpen(ticket.statusId)
    )
      return undefined;
    return {
      view: 'ratings/offer',
      data: {
        scores: SCORES,
        token: (await loadMailTokens(services, user)).ratingToken(ticket, user.id),
      },
    };
  };
}

export function ratingRoutes(services: Services): Router {
  async function grantOf(req: Request) {
    const token = typeof req.query.token === 'string' ? req.query.token : '';
    const { ticketId, personId } = found(
      await ratingGrant(services, token),
      'This link is not complete, or its ticket is gone.',
    );
    return {
      token,
      ticketId,
      person: found(await survivorOf(services, await personById(services, personId))),
    };
  }

  const ask: Handler = async (req, res) => {
    const { token, ticketId } = await grantOf(req);
    res.page('ratings/form', { token, ticketId, scores: SCORES, score: req.query.score });
  };

  const rate: Handler = async (req, res) => {
    const { ticketId, person } = await grantOf(req);
    const { score, ...comment } = parse(ratingForm, req.body);
    await changeTicket(services, person, ticketId, (ticket, lists) => {
      if (ticket.requesterId !== person.id || lists.isOpen(ticket.statusId))
        throw new Forbidden('A ticket is rated by its requester, once it is resolved.');
      const history =
        ticket.rating === score
          ? []
          : [remark(`rated the help ${score} of 5`, { internal: false })];
      return {
        rating: score,
        history,
        message: comment.body ? { kind: 'comment', ...comment } : undefined,
      };
    });
    if (req.user?.id === person.id) res.go(`/tickets/${ticketId}`, 'Thank you for your rating.');
    else res.page('ratings/thanks');
  };

  return Router().get('/ratings', ask).post('/ratings', submit(ask, rate));
}
