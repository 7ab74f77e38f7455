import type { Router } from 'express';
import { z } from 'zod';
import { restamp } from '../../platform/db/setup-cache.ts';
import { found, InvalidInput } from '../../platform/errors.ts';
import { changingSetup, type Services } from '../../platform/services.ts';
import { allow } from '../../platform/web/access.ts';
import { checkbox, idParam, line, required } from '../../platform/web/fields.ts';
import { parse, submit, type Handler } from '../../platform/web/forms.ts';
import type { Panel } from '../../platform/web/panels.ts';
import { actor, EVERYONE, STAFF, type SignedIn } from '../../platform/web/user.ts';
import { loadLists } from '../../setup/lists/lists.ts';
import { changeTicket } from '../core/changes.ts';
import { remark } from '../core/history.ts';
import type { Ticket } from '../core/reading.ts';
import { ticketPage } from '../core/ticket-page.ts';
import { keepUnsent, workedTicket } from '../core/ticket-routes.ts';
import { AFFECTED, loadOutages, outageOf, outagesAffecting } from './outages.ts';
import { outageGet, outageJoin, outageSet } from './procedures.ts';

const outageForm = z.object({
  publicTitle: required(line('public title', 200), 'Enter a title that everyone may read'),
  withdraw: checkbox,
});

export const knownProblems: Panel<unknown> = async (services, user) => {
  const outages = await loadOutages(services, user);
  if (outages.length === 0) return undefined;
  return {
    view: 'tickets/outages/list',
    data: { outages, joined: await outagesAffecting(services, user) },
  };
};

/** For those who work an open ticket: its known problem, if it is one. */
async function declarable(services: Services, user: SignedIn, ticket: Ticket) {
  if (!ticket.canWork || !(await loadLists(services, user)).isOpen(ticket.statusId))
    return undefined;
  const known = await outageOf(services, user, ticket.id);
  const args = known && { ticketId: known.ticketId, personId: user.id };
  return { ticket, outage: args && (await services.db.call(outageGet, args)).outage };
}

export const broadcastChoice: Panel<Ticket> = async (services, user, ticket) => {
  const outage = (await declarable(services, user, ticket))?.outage;
  return outage && { view: 'tickets/outages/broadcast', data: { outage } };
};

export const outageTools: Panel<Ticket> = async (services, user, ticket) => {
  const data = await declarable(services, user, ticket);
  return data && { view: 'tickets/outages/tools', data };
};

export function outageRoutes(router: Router, services: Services): void {
  const showTicket = ticketPage(services);
  const { db } = services;

  const declare: Handler = async (req, res) => {
    const [by, ticket] = [actor(req), await workedTicket(services, req)];
    const { publicTitle: title, withdraw } = parse(outageForm, req.body);
    const ticketId = (await outageOf(services, by, ticket.id))?.ticketId ?? ticket.id;
    await changeTicket(services, by, ticket.id, ({ statusId }, lists) => {
      if (!lists.isOpen(statusId))
        throw new InvalidInput({ publicTitle: 'Only an open ticket can be a known problem' });
      return {
        history: [
          remark(withdraw ? 'withdrew the known problem' : `made it a known problem: ${title}`),
        ],
        async also(inside) {
          await restamp(inside.db);
          await inside.db.call(outageSet, {
            ticketId,
            title,
            ended: withdraw,
            withdrawn: withdraw,
          });
        },
      };
    });
    keepUnsent(req);
    res.go(`/tickets/${ticket.id}`, 'Saved.');
  };

  const show: Handler = async (req, res) => {
    const { outage, updates } = await db.call(outageGet, {
      ticketId: idParam(req),
      personId: actor(req).id,
    });
    res.page('tickets/outages/show', { ...found(outage), id: idParam(req), updates });
  };

  const join: Handler = async (req, res) => {
    const joining = { ticketId: idParam(req), personId: actor(req).id };
    const { joined, ended } = found((await db.call(outageGet, joining)).outage);
    if (ended) return res.go(`/problems/${idParam(req)}`);
    if (!joined) await changingSetup(services, (tx) => tx.call(outageJoin, joining), AFFECTED);
    res.go(`/problems/${idParam(req)}`, 'Thank you. There is no need for a ticket.');
  };

  const everyone = allow(EVERYONE);
  router
    .post('/tickets/:id/outage', allow(STAFF), submit(showTicket, declare))
    .get('/problems/:id', everyone, show)
    .post('/problems/:id/people', everyone, join);
}
