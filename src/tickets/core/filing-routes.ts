import type { Router } from 'express';
import { t } from '../../platform/messages/message.ts';
import type { Services } from '../../platform/services.ts';
import { allow } from '../../platform/web/access.ts';
import { toId } from '../../platform/web/fields.ts';
import { Form, submit, typedIn, type Handler, type Typed } from '../../platform/web/forms.ts';
import { panelsFor } from '../../platform/web/panels.ts';
import { actor, EVERYONE, isStaff } from '../../platform/web/user.ts';
import { loadLists } from '../../setup/lists/lists.ts';
import { newTicketIn, questionsFor, refilled, requesterOf, withUsualPhone } from './filing-form.ts';
import { fileTicket, isSeenByFiler } from './filing.ts';

export function filingRoutes(router: Router, services: Services): void {
  const show: Handler = async (req, res) => {
    const by = actor(req);
    const asked = isStaff(by) && typeof req.query.for === 'string' ? req.query.for : '';
    const lists = await loadLists(services, by);
    const typed = { ...(req.query as Typed), ...typedIn(req) };
    res.page('tickets/core/new', {
      above: await panelsFor(services, 'announcements', by, undefined),
      below: await panelsFor(services, 'filingForm', by, typed),
      requester: await withUsualPhone(services, by, await requesterOf(services, by, asked)),
      categoryId: toId(req.query.categoryId) ?? lists.defaultOf('category')?.id,
      fields: await questionsFor(services, by),
      lists,
    });
  };

  const lookUp: Handler = async (req, res) => {
    res.locals.form = new Form((await refilled(services, req)).typed);
    await show(req, res);
  };

  const file: Handler = async (req, res) => {
    const [by, input] = [actor(req), await newTicketIn(services, req)];
    const { id } = await fileTicket(services, by, input);
    const seen = isSeenByFiler(by, input, await loadLists(services, by));
    res.go(seen ? `/tickets/${id}` : '/console', t('Ticket added. Ticket number is {id}', { id }));
  };

  router
    .get('/tickets/new', allow(EVERYONE), show)
    .post('/tickets/new', allow(EVERYONE), submit(show, lookUp))
    .post('/tickets', allow(EVERYONE), submit(show, file));
}
