import type { Person } from '../../people/profiles/procedures.ts';
import type { Panel } from '../../platform/web/panels.ts';
import { isStaff } from '../../platform/web/user.ts';
import { loadLists } from '../../setup/lists/lists.ts';
import { ticketListRequested } from './procedures.ts';

/** A person's latest tickets, for a technician. */
export const ticketsOfPerson: Panel<Person> = async (services, viewer, person) => {
  if (!isStaff(viewer)) return undefined;
  const args = { actorId: viewer.id, personId: person.id, skip: 0, take: 20 };
  const list = async (isOpen: boolean) =>
    (await services.db.call(ticketListRequested, { ...args, isOpen })).tickets;
  const tickets = [...(await list(true)), ...(await list(false))];
  return {
    view: 'tickets/core/of-person',
    data: { person, tickets, lists: await loadLists(services) },
  };
};
