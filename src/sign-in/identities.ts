/** Turns a name that Windows or an OpenID provider vouches for into a person. */
import { isRefusal } from '../db/database.ts';
import { directoryPerson } from '../directory/accounts.ts';
import { DirectoryUnavailable } from '../directory/connection.ts';
import { Forbidden, InvalidInput, oneLine } from '../errors.ts';
import { sparseDetails, type Details } from '../people/details.ts';
import { addPerson, personByEmail, personByLogin } from '../people/people.ts';
import type { Person } from '../people/procedures.ts';
import type { Services } from '../services.ts';
import type { WindowsName } from '../windows-domains.ts';
import { identityBind } from './procedures.ts';

export const DIRECTORY_DOWN =
  'The company directory can’t be reached just now, so Windows accounts can’t be checked. Try again in a minute';

export class NotLinked extends Forbidden {
  constructor(login: string) {
    super(
      `The login “${login}” belongs to another account on this desk. If that is yours, sign in ` +
        'with its password, or ask a manager to switch it to company sign-in.',
    );
  }
}

export function admitted(person: Person | undefined): Person {
  if (!person?.active)
    throw new Forbidden('This account has no access to the help desk. Ask the IT team.');
  return person;
}

/** The person with this login, who is made an employee if there is none. */
export async function findOrAdd(services: Services, details: Details): Promise<Person | undefined> {
  const known = await personByLogin(services, details.login);
  if (known) return known;
  const email = (await personByEmail(services, details.email)) ? '' : details.email;
  const account = {
    ...details,
    email,
    source: 'external' as const,
    role: 'employee' as const,
    queueIds: [],
  };
  // A browser's first requests arrive together, and all but one find the login taken.
  await addPerson(services, undefined, account).catch((error: unknown) => {
    if (!(error instanceof InvalidInput)) throw error;
  });
  return personByLogin(services, details.login);
}

export async function bind(
  { db }: Services,
  person: Person,
  identity: { windowsDomain?: string; oidcSubject?: string },
) {
  await db.call(identityBind, { id: person.id, ...identity }).catch((error: unknown) => {
    throw isRefusal(error, 'someone-else') ? new NotLinked(person.login) : error;
  });
}

async function fromDirectory(services: Services, { account, login }: WindowsName): Promise<Person> {
  try {
    const person = await directoryPerson(services, account);
    if (person === 'unlinked') throw new NotLinked(login);
    return admitted(person);
  } catch (error) {
    if (!(error instanceof DirectoryUnavailable)) throw error;
    services.log.warn({ problem: oneLine(error) }, 'Signing in by the last sync');
    // Windows has vouched for them, and the last sync says whether they may come in.
    const known = await personByLogin(services, login);
    if (known?.source === 'directory') return admitted(known);
    throw new InvalidInput({ '': DIRECTORY_DOWN }, 503);
  }
}

export async function windowsPerson(services: Services, name: WindowsName): Promise<Person> {
  if (name.main && services.config.LDAP_URL) return fromDirectory(services, name);

  const shown = name.account
    .replace(/[._]/g, ' ')
    .replace(/(?<=^| )\p{L}/gu, (letter) => letter.toUpperCase());
  const person = admitted(await findOrAdd(services, sparseDetails(name.login, shown)));
  // The domain is recorded, so that reordering WINDOWS_AUTH_DOMAINS can't hand the login to another.
  if (person.windowsDomain && name.domain.includes(person.windowsDomain)) return person;
  const ownsOidcLogin = person.oidcSubject && !services.config.OIDC_WINDOWS_DOMAIN;
  if (person.windowsDomain || ownsOidcLogin) throw new NotLinked(name.login);
  await bind(services, person, { windowsDomain: name.domain[0] });
  return person;
}
