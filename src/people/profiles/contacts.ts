import { isRefusal } from '../../platform/db/database.ts';
import { found } from '../../platform/errors.ts';
import type { Services } from '../../platform/services.ts';
import { digest } from '../../platform/util/secrets.ts';
import { clipped } from '../../platform/util/text.ts';
import { bareKey } from './addresses.ts';
import { sparseDetails, withKeys, type Details } from './details.ts';
import { personByEmail, personById, personByLogin } from './people.ts';
import { personAdd, type Person } from './procedures.ts';

/** Adds someone who is known by name only, and can't sign in until someone vouches for them. */
export async function addContact(
  { db, now }: Services,
  details: Details,
  outside = false,
): Promise<number> {
  const args = {
    ...withKeys(details),
    role: 'employee' as const,
    source: 'contact' as const,
    queueIds: [],
    outside,
    now: now(),
  };
  return (await db.call(personAdd, args)).person.id;
}

/** The person with this address, who becomes an outside contact if there is none. */
export async function contactFor(
  services: Services,
  { name, address }: { name: string; address: string },
): Promise<Person> {
  const known = await personByEmail(services, address);
  if (known) return known;
  // Two first mails from one mailbox, arriving together, meet at this login.
  const wanted = clipped(bareKey(address), 190);
  const login = (await personByLogin(services, wanted))
    ? `${wanted}~${digest(wanted).slice(0, 6)}`
    : wanted;
  const shown =
    name.replace(/^([^,]+), ([^,]+)$/, '$2 $1').trim() || address.replace(/(?<=.)[+@].*/, '');
  try {
    const id = await addContact(services, sparseDetails(login, shown, address), true);
    return found(await personById(services, id));
  } catch (error) {
    if (!isRefusal(error, 'login-taken') && !isRefusal(error, 'email-taken')) throw error;
    return found(await personByEmail(services, address));
  }
}
