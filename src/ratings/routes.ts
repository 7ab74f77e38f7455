/** Opening a link records nothing, because mail scanners open them all. Only the form does. */
import type { Request, Router } from 'express';
import { z } from 'zod';
import { found } from '../errors.ts';
import { personById, survivorOf } from '../people/people.ts';
import type { Services } from '../services.ts';
import { linkGrant } from '../tickets/mail-tokens.ts';
import { submissionField } from '../tickets/text.ts';
import { paragraphs } from '../web/fields.ts';
import { parse, submit, type Handler } from '../web/forms.ts';
import { rate, SCORES } from './ratings.ts';

const ratingForm = z.object({
  score: z.enum(['1', '2', '3', '4', '5'], 'Choose a rating').transform(Number),
  body: paragraphs('comment', 2000),
  formId: submissionField,
});

export function ratingRoutes(router: Router, services: Services): void {
  async function grantOf(req: Request) {
    const token = typeof req.query.token === 'string' ? req.query.token : '';
    const { ticketId, personId } = found(
      await linkGrant(services, 'rating', token),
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

  const save: Handler = async (req, res) => {
    const { ticketId, person } = await grantOf(req);
    await rate(services, person, ticketId, parse(ratingForm, req.body));
    if (req.user?.id === person.id) res.go(`/tickets/${ticketId}`, 'Thank you for your rating.');
    else res.page('ratings/thanks');
  };

  router.get('/ratings', ask).post('/ratings', submit(ask, save));
}
