import type { Router } from 'express';
import { z } from 'zod';
import { found } from '../../platform/errors.ts';
import { t } from '../../platform/messages/message.ts';
import type { Services } from '../../platform/services.ts';
import { allow } from '../../platform/web/access.ts';
import { idParam, line, required } from '../../platform/web/fields.ts';
import { parse, posted, submit, type Handler } from '../../platform/web/forms.ts';
import { actor, EVERYONE, STAFF } from '../../platform/web/user.ts';
import { ticketPage } from '../core/ticket-page.ts';
import { keepUnsent, workedTicket } from '../core/ticket-request.ts';
import { declareOutage, joinOutage, withdrawOutages } from './outages.ts';
import { outageGet } from './procedures.ts';

const outageForm = z.object({
  publicTitle: required(line(t('Public title'), 200), t('Enter a title that everyone may read')),
});

export function outageRoutes(router: Router, services: Services): void {
  const declare: Handler = async (req, res) => {
    const { id } = await workedTicket(services, req);
    if (posted(req, 'withdraw')) await withdrawOutages(services, actor(req), id);
    else await declareOutage(services, actor(req), id, parse(outageForm, req.body).publicTitle);
    keepUnsent(req);
    res.go(`/tickets/${id}`, t('Saved.'));
  };

  const show: Handler = async (req, res) => {
    const [id, personId] = [idParam(req), actor(req).id];
    const { outage, updates } = await services.db.call(outageGet, { ticketId: id, personId });
    res.page('tickets/outages/show', { ...found(outage), id, updates });
  };

  const join: Handler = async (req, res) => {
    const thanks = t('Thank you. There is no need for a ticket.');
    const joined = await joinOutage(services, actor(req), idParam(req));
    res.go(`/problems/${idParam(req)}`, joined ? thanks : undefined);
  };

  const everyone = allow(EVERYONE);
  router
    .post('/tickets/:id/outage', allow(STAFF), submit(ticketPage(services), declare))
    .get('/problems/:id', everyone, show)
    .post('/problems/:id/people', everyone, join);
}
