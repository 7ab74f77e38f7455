/** Who is asked. Who may decide is settled in SQL, by the view `approval_decider`. */
import { z } from 'zod';
import type { StoredReference } from '../../people/hooks.ts';
import { personById } from '../../people/profiles/people.ts';
import type { Person } from '../../people/profiles/procedures.ts';
import { storedValue } from '../../platform/db/stored-value.ts';
import { found, InvalidInput } from '../../platform/errors.ts';
import { t } from '../../platform/messages/message.ts';
import type { Services } from '../../platform/services.ts';
import { loadLists } from '../../setup/lists/lists.ts';
import { partyList } from './procedures.ts';

export const fallbackApprover = storedValue(
  'fallback-approver',
  z.number().nullable().default(null),
);

export class NoApprover extends InvalidInput {
  constructor() {
    super({
      '': t(
        'This needs approval, and nobody else is there to give it. A manager can name a fallback approver under “Orders and approvals”',
      ),
    });
  }
}

export async function managersOf(services: Services) {
  return (await loadLists(services)).workers.filter(({ role }) => role === 'manager');
}

/** The named person, else the line manager, else the fallback, else a manager; never one of `barred`. */
export async function approverFor(
  services: Services,
  requester: Person,
  barred: number[],
  namedId?: number | null,
): Promise<Person> {
  const managers = await managersOf(services);
  for (const id of [
    namedId,
    requester.lineManagerId,
    await fallbackApprover.read(services.db),
    ...managers.map(({ id }) => id),
  ]) {
    const person = id && !barred.includes(id) && (await personById(services, id));
    if (person && person.active) return person;
  }
  throw new NoApprover();
}

/** The same for a ticket that is there already, and may have been other people's. */
export async function approverOfTicket(
  services: Services,
  { ticketId, requesterId, askerId }: Record<'ticketId' | 'requesterId' | 'askerId', number>,
): Promise<Person> {
  const { parties } = await services.db.call(partyList, { ticketId });
  const requester = found(await personById(services, requesterId));
  return approverFor(services, requester, [askerId, ...parties.map(({ id }) => id)]);
}

export async function fallbackNaming(
  { db }: Services,
  personId: number,
): Promise<StoredReference[]> {
  if ((await fallbackApprover.read(db)) !== personId) return [];
  return [
    { name: t('being the fallback approver'), moveTo: (id) => fallbackApprover.write(db, id) },
  ];
}
