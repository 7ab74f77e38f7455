import { loadLists } from '../lists/lists.ts';
import type { Person } from '../people/procedures.ts';
import type { Panel } from '../web/panels.ts';
import { isStaff } from '../web/user.ts';
import { ticketListRequested } from './procedures.ts';

/** A person's latest tickets, for a technician. */
export const ticketsOfPerson: Panel<Person> = async (services, viewer, person) => {
  if (!isStaff(viewer)) return undefined;
  const args = { actorId: viewer.id, personId: person.id, skip: 0, take: 20 };
  const list = async (isOpen: boolean) =>
    (await services.db.call(ticketListRequested, { ...args, isOpen })).tickets;
  const tickets = [...(await list(true)), ...(await list(false))];
  return {
    view: 'tickets/of-person',
    data: { person, tickets, lists: await loadLists(services) },
  };
};
