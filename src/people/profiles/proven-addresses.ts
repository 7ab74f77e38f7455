/** Someone who signs in, and shows that an address is theirs, is the contact who wrote from it. */
import { atomically, changingSetup, type Services } from '../../platform/services.ts';
import { addressKey, bareKey } from './addresses.ts';
import { withKeys } from './details.ts';
import { absorb, unmergedPerson } from './merging.ts';
import { personByEmail } from './people.ts';
import { personUpdate, type Person } from './procedures.ts';

/** Only a contact's main address counts, and never one that would bring a role with it. */
export function isContactAt({ source, role, active, email }: Person, address: string): boolean {
  const isMain = [addressKey(email), bareKey(email)].includes(addressKey(address));
  return isMain && source === 'contact' && role === 'employee' && active;
}

/** Makes it their main address. Refuses with `email-taken` if it is someone else's. */
export function takeAddress(services: Services, personId: number, email: string): Promise<void> {
  return atomically(services, (inside) =>
    changingSetup(inside, async (tx) => {
      const owner = await personByEmail(inside, email);
      if (owner && owner.id !== personId && isContactAt(owner, email))
        await absorb(inside, undefined, owner, await unmergedPerson(inside, personId));
      const person = await unmergedPerson(inside, personId);
      await tx.call(personUpdate, { id: personId, ...withKeys({ ...person, email }) });
    }),
  );
}
