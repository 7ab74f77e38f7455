import { Router } from 'express';
import { z } from 'zod';
import { loadLists } from '../lists/lists.ts';
import type { Services } from '../services.ts';
import { allow } from '../web/access.ts';
import { choice } from '../web/fields.ts';
import { parse, type Handler } from '../web/forms.ts';
import { pageAsked, pager, slice } from '../web/paging.ts';
import { actor, EVERYONE, isStaff } from '../web/user.ts';
import { SORTS, ticketList, ticketListRequested } from './procedures.ts';

const consoleQuery = z.object({
  view: z.enum(['open', 'mine', 'unassigned', 'done'], 'There is no such view').default('open'),
  sort: z.enum(SORTS, 'There is no such order').default('updated'),
  queueId: choice('There is no such queue'),
  categoryId: choice('There is no such category'),
  priorityId: choice('There is no such priority'),
  statusId: choice('There is no such status'),
});

export function consoleRoutes(services: Services): Router {
  const { db } = services;

  const userConsole: Handler = async (req, res) => {
    const page = pageAsked(req);
    const mine = { actorId: actor(req).id, requesterId: actor(req).id, ...slice(page) };
    const open = await db.call(ticketListRequested, { ...mine, isOpen: true });
    const past = await db.call(ticketListRequested, { ...mine, isOpen: false });
    const longest = Math.max(open.tickets[0]?.total ?? 0, past.tickets[0]?.total ?? 0);
    res.page('tickets/my', {
      open: open.tickets,
      past: past.tickets,
      lists: await loadLists(services),
      pager: pager(page, longest),
    });
  };

  const technicianConsole: Handler = async (req, res) => {
    const user = actor(req);
    if (!isStaff(user)) return res.go('/my');
    const [query, page] = [parse(consoleQuery, req.query), pageAsked(req)];
    const { tickets, counts } = await db.call(ticketList, {
      ...query,
      actorId: user.id,
      isOpen: query.view !== 'done',
      assigneeId: { mine: user.id, unassigned: 0, open: null, done: null }[query.view],
      ...slice(page),
    });
    const lists = await loadLists(services);
    res.page('tickets/console', {
      tickets,
      counts,
      query,
      lists,
      pager: pager(page, tickets[0]?.total ?? 0),
    });
  };

  const everyone = allow(EVERYONE);
  return Router()
    .get('/', everyone, (req, res) => res.go(isStaff(actor(req)) ? '/console' : '/my'))
    .get('/my', everyone, userConsole)
    .get('/console', everyone, technicianConsole);
}
