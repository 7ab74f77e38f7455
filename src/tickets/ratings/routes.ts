/** Opening a link records nothing, because mail scanners open them all. Only the form does. */
import type { Request, Router } from 'express';
import { z } from 'zod';
import { personById, survivorOf } from '../../people/profiles/people.ts';
import { found } from '../../platform/errors.ts';
import { t } from '../../platform/messages/message.ts';
import type { Services } from '../../platform/services.ts';
import { oneOf, paragraphs } from '../../platform/web/fields.ts';
import { parse, submit, type Handler } from '../../platform/web/forms.ts';
import { submissionField } from '../core/text.ts';
import { linkGrant } from '../mail/tokens.ts';
import { rate, SCORES } from './ratings.ts';

const ratingForm = z.object({
  score: oneOf(['1', '2', '3', '4', '5'], t('Choose a rating')).transform(Number),
  body: paragraphs(t('Comment'), 2000),
  formId: submissionField,
});

export function ratingRoutes(router: Router, services: Services): void {
  async function grantOf(req: Request) {
    const token = typeof req.query.token === 'string' ? req.query.token : '';
    const { ticketId, personId } = found(
      await linkGrant(services, 'rating', token),
      t('This link is not complete, or its ticket is gone.'),
    );
    return {
      token,
      ticketId,
      person: found(await survivorOf(services, await personById(services, personId))),
    };
  }

  const ask: Handler = async (req, res) => {
    const { token, ticketId } = await grantOf(req);
    res.page('tickets/ratings/form', { token, ticketId, scores: SCORES, score: req.query.score });
  };

  const save: Handler = async (req, res) => {
    const { ticketId, person } = await grantOf(req);
    await rate(services, person, ticketId, parse(ratingForm, req.body));
    if (req.user?.id === person.id) res.go(`/tickets/${ticketId}`, t('Thank you for your rating.'));
    else res.page('tickets/ratings/thanks');
  };

  router.get('/ratings', ask).post('/ratings', submit(ask, save));
}
