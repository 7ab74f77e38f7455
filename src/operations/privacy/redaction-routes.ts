import type { Request, Router } from 'express';
import { t } from '../../platform/messages/message.ts';
import type { Services } from '../../platform/services.ts';
import { allow } from '../../platform/web/access.ts';
import { parse, submit, type Handler } from '../../platform/web/forms.ts';
import { actor, STAFF } from '../../platform/web/user.ts';
import { workedTicket } from '../../tickets/core/ticket-request.ts';
import { redactionForm } from './forms.ts';

export function redactionRoutes(router: Router, services: Services): void {
  const worked = (req: Request) => workedTicket(services, req);

  const ask: Handler = async (req, res) =>
    res.page('operations/privacy/redact', { ticket: await worked(req) });

  const save: Handler = async (req, res) => {
    const { id } = await worked(req);
    const { redact } = await import('./redacting.ts');
    await redact(services, actor(req), id, parse(redactionForm, req.body).secret);
    res.go(`/tickets/${id}`, t('The text is gone. Mail that was sent already still holds it.'));
  };

  const staff = allow(STAFF);
  router
    .get('/tickets/:id/strike', staff, ask)
    .post('/tickets/:id/strike', staff, submit(ask, save));
}
