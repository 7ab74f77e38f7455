import type { Request, Router } from 'express';
import { z } from 'zod';
import type { Services } from '../../platform/services.ts';
import { allow } from '../../platform/web/access.ts';
import { paragraphs } from '../../platform/web/fields.ts';
import { parse, submit, type Handler } from '../../platform/web/forms.ts';
import { actor, STAFF } from '../../platform/web/user.ts';
import { workedTicket } from '../../tickets/core/ticket-routes.ts';
import { redact } from './redacting.ts';

const redactionForm = z.object({
  secret: paragraphs('text', 10_000).refine(
    (text) => text.length >= 3,
    'Enter at least three characters',
  ),
});

export function redactionRoutes(router: Router, services: Services): void {
  const worked = (req: Request) => workedTicket(services, req);

  const ask: Handler = async (req, res) =>
    res.page('operations/privacy/redact', { ticket: await worked(req) });

  const save: Handler = async (req, res) => {
    const { id } = await worked(req);
    await redact(services, actor(req), id, parse(redactionForm, req.body).secret);
    res.go(`/tickets/${id}`, 'The text is gone. Mail that was sent already still holds it.');
  };

  const staff = allow(STAFF);
  router
    .get('/tickets/:id/strike', staff, ask)
    .post('/tickets/:id/strike', staff, submit(ask, save));
}
