import type { Request, Router } from 'express';
import { z } from 'zod';
import type { Services } from '../services.ts';
import { workedTicket } from '../tickets/ticket-routes.ts';
import { allow } from '../web/access.ts';
import { paragraphs } from '../web/fields.ts';
import { parse, submit, type Handler } from '../web/forms.ts';
import { actor, STAFF } from '../web/user.ts';
import { strike } from './striking.ts';

const strikeForm = z.object({
  secret: paragraphs('text', 10_000).refine(
    (text) => text.length >= 3,
    'Enter at least three characters',
  ),
});

export function strikeRoutes(router: Router, services: Services): void {
  const worked = (req: Request) => workedTicket(services, req);

  const askStrike: Handler = async (req, res) =>
    res.page('privacy/strike', { ticket: await worked(req) });

  const doStrike: Handler = async (req, res) => {
    const { id } = await worked(req);
    await strike(services, actor(req), id, parse(strikeForm, req.body).secret);
    res.go(`/tickets/${id}`, 'The text is gone. Mail that was sent already still holds it.');
  };

  const staff = allow(STAFF);
  router
    .get('/tickets/:id/strike', staff, askStrike)
    .post('/tickets/:id/strike', staff, submit(askStrike, doStrike));
}
