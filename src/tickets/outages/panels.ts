import type { Services } from '../../platform/services.ts';
import type { Panel } from '../../platform/web/panels.ts';
import type { SignedIn } from '../../platform/web/user.ts';
import { loadLists } from '../../setup/lists/lists.ts';
import type { Ticket } from '../core/reading.ts';
import { loadOutages, outageOf, outagesAffecting } from './outages.ts';
import { outageGet } from './procedures.ts';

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
