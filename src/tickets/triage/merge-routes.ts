import type { Request, Router } from 'express';
import { t } from '../../platform/messages/message.ts';
import type { Services } from '../../platform/services.ts';
import { allow } from '../../platform/web/access.ts';
import { posted, submit, typedIn, type Handler } from '../../platform/web/forms.ts';
import { actor, STAFF } from '../../platform/web/user.ts';
import { loadLists } from '../../setup/lists/lists.ts';
import { ticketPage } from '../core/ticket-page.ts';
import { keepUnsent, workedTicket } from '../core/ticket-request.ts';
import { otherThan } from './linking.ts';
import { planMerge } from './merge-plan.ts';
import { disclosures, merge } from './merging.ts';

export function mergeRoutes(router: Router, services: Services): void {
  async function pairIn(req: Request) {
    const ticket = await workedTicket(services, req);
    return { ticket, target: await otherThan(services, actor(req), ticket, posted(req, 'other')) };
  }

  const preview: Handler = async (req, res) => {
    const { ticket, target } = await pairIn(req);
    keepUnsent(req);
    res.page('tickets/triage/merge', {
      ticket,
      target,
      plan: await planMerge(services, actor(req), ticket, target),
      disclosures: disclosures(ticket, target, await loadLists(services)),
    });
  };

  const confirm: Handler = async (req, res) => {
    const { ticket, target } = await pairIn(req);
    await merge(services, actor(req), ticket.id, target.id, [typedIn(req).told ?? []].flat());
    res.go(`/tickets/${target.id}`, t('Merged ticket {id} into this one.', { id: ticket.id }));
  };

  router
    .post('/tickets/:id/merge/preview', allow(STAFF), submit(ticketPage(services), preview))
    .post('/tickets/:id/merge', allow(STAFF), submit(preview, confirm));
}
