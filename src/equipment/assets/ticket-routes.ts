import type { Router } from 'express';
import { t } from '../../platform/messages/message.ts';
import type { Services } from '../../platform/services.ts';
import { allow } from '../../platform/web/access.ts';
import { posted, submit, type Handler } from '../../platform/web/forms.ts';
import { actor, STAFF } from '../../platform/web/user.ts';
import { ticketPage } from '../../tickets/core/ticket-page.ts';
import { keepUnsent, workedTicket } from '../../tickets/core/ticket-request.ts';
import { linkAsset } from './tickets.ts';

export function ticketAssetRoutes(router: Router, services: Services): void {
  const link: Handler = async (req, res) => {
    const { id } = await workedTicket(services, req);
    const unlink = posted(req, 'unlink');
    await linkAsset(services, actor(req), id, unlink || posted(req, 'asset'), !unlink);
    keepUnsent(req);
    res.go(`/tickets/${id}`, t('Saved.'));
  };

  router.post('/tickets/:id/assets', allow(STAFF), submit(ticketPage(services), link));
}
