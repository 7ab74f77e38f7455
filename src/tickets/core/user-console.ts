import type { Router } from 'express';
import type { Services } from '../../platform/services.ts';
import { allow } from '../../platform/web/access.ts';
import type { Handler } from '../../platform/web/forms.ts';
import { pageAsked, pager, slice } from '../../platform/web/paging.ts';
import { panelsFor } from '../../platform/web/panels.ts';
import { actor, EVERYONE, isStaff } from '../../platform/web/user.ts';
import { loadLists } from '../../setup/lists/lists.ts';
import { ticketListRequested } from './procedures.ts';

export function userConsoleRoutes(router: Router, services: Services): void {
  const show: Handler = async (req, res) => {
    const [user, page] = [actor(req), pageAsked(req)];
    const list = async (isOpen: boolean) =>
      (
        await services.db.call(ticketListRequested, {
          actorId: user.id,
          personId: user.id,
          isOpen,
          ...slice(page),
        })
      ).tickets;
    const [open, past] = [await list(true), await list(false)];
    res.page('tickets/core/my', {
      open,
      past,
      lists: await loadLists(services, user),
      panels: [
        ...(await panelsFor(services, 'announcements', user, undefined)),
        ...(await panelsFor(services, 'home', user, undefined)),
      ],
      pager: pager(page, Math.max(open[0]?.total ?? 0, past[0]?.total ?? 0)),
    });
  };

  const everyone = allow(EVERYONE);
  router
    .get('/', everyone, (req, res) => res.go(isStaff(actor(req)) ? '/console' : '/my'))
    .get('/my', everyone, show);
}
