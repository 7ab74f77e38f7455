import type { Router } from 'express';
import { z } from 'zod';
import { t } from '../../platform/messages/message.ts';
import type { Services } from '../../platform/services.ts';
import { allow } from '../../platform/web/access.ts';
import { idParam } from '../../platform/web/fields.ts';
import { parse, submit, type Handler } from '../../platform/web/forms.ts';
import { actor, STAFF } from '../../platform/web/user.ts';
import { subjectField, subjectFrom } from '../core/text.ts';
import { workedTicket } from '../core/ticket-request.ts';
import { replyOf, split } from './splitting.ts';

const splitForm = z.object({ subject: subjectField });

export function splitRoutes(router: Router, services: Services): void {
  const show: Handler = async (req, res) => {
    const ticket = await workedTicket(services, req);
    const reply = await replyOf(services, actor(req), ticket.id, idParam(req, 'eventId'));
    res.page('tickets/triage/split', {
      ticket,
      reply,
      subject: subjectFrom(services, reply.body ?? ''),
    });
  };

  const confirm: Handler = async (req, res) => {
    const { subject } = parse(splitForm, req.body);
    const ticket = await workedTicket(services, req);
    const id = await split(services, actor(req), ticket, idParam(req, 'eventId'), subject);
    res.go(`/tickets/${id}`, t('Ticket added. Ticket number is {id}', { id }));
  };

  router
    .get('/tickets/:id/split/:eventId', allow(STAFF), show)
    .post('/tickets/:id/split/:eventId', allow(STAFF), submit(show, confirm));
}
