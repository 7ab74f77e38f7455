import type { Services } from '../../platform/services.ts';
import type { Panel } from '../../platform/web/panels.ts';
import type { SignedIn } from '../../platform/web/user.ts';
import { loadLists } from '../../setup/lists/lists.ts';
import type { Ticket } from '../core/reading.ts';
import { loadOutages, outagesAffecting, outagesOf } from './outages.ts';

export const knownProblems: Panel<unknown> = async (services, user) => {
  const outages = await loadOutages(services, user);
  if (outages.length === 0) return undefined;
  return {
    view: 'tickets/outages/list',
    data: { outages, joined: await outagesAffecting(services, user) },
  };
};

/** What someone who works a ticket is shown of its known problems. Those that run count as one. */
async function stateOf(services: Services, user: SignedIn, ticket: Ticket) {
  const isOpen = (await loadLists(services, user)).isOpen(ticket.statusId);
  const { all, running } = await outagesOf(services, ticket);
  const affected = running.reduce((sum, outage) => sum + outage.affected, 0);
  const outage = isOpen && running[0] ? { title: running[0].title, affected } : undefined;
  return { isOpen, isPublic: all.length > 0, outage };
}

export const broadcastChoice: Panel<Ticket> = async (services, user, ticket) => {
  if (!ticket.canWork) return undefined;
  const { outage } = await stateOf(services, user, ticket);
  return outage && { view: 'tickets/outages/broadcast', data: { outage } };
};

export const outageTools: Panel<Ticket> = async (services, user, ticket) => {
  if (!ticket.canWork) return undefined;
  const state = await stateOf(services, user, ticket);
  if (!state.isOpen && !state.isPublic) return undefined;
  return { view: 'tickets/outages/tools', data: { ticket, ...state } };
};
