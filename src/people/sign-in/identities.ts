/**
 * Turns a name that Windows or an OpenID provider vouches for into a person.
 * An account is the row that holds the name: that person's own, or one that was merged into them.
 */
import { isRefusal } from '../../platform/db/database.ts';
import { Forbidden, InvalidInput, oneLine } from '../../platform/errors.ts';
import { t } from '../../platform/messages/message.ts';
import type { Services } from '../../platform/services.ts';
import type { WindowsName } from '../../platform/windows-domains.ts';
import { directoryPerson } from '../directory/accounts.ts';
import { DirectoryUnavailable } from '../directory/connection.ts';
import { sparseDetails, type Details } from '../profiles/details.ts';
import { addPerson, loginHolder, personByEmail, survivorOf } from '../profiles/people.ts';
import { personGet, type Person } from '../profiles/procedures.ts';
import { identityBind } from './procedures.ts';

export const DIRECTORY_DOWN = t(
  'The company directory can’t be reached just now, so Windows accounts can’t be checked. Try again in a minute',
);

export class NotLinked extends Forbidden {
  constructor(login: string) {
    super(
      t(
        'The login “{login}” belongs to another account on this desk. If that is yours, sign in with its password, or ask a manager to switch it to company sign-in.',
        { login },
      ),
    );
  }
}

export class NoAccess extends Forbidden {
  constructor() {
    super(t('This account has no access to the help desk. Ask the IT team.'));
  }
}

/** The person whom an account signs in. */
export async function admitted(services: Services, account: Person | undefined): Promise<Person> {
  const person = await survivorOf(services, account);
  if (!person?.active || !account?.directoryEnabled) throw new NoAccess();
  return person;
}

/** The account with this login, which is made an employee if there is none. */
export async function findOrAdd(services: Services, details: Details): Promise<Person> {
  const known = await loginHolder(services, details.login);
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
  const added = await loginHolder(services, details.login);
  if (!added) throw new NoAccess();
  return added;
}

export async function bind(
  { db }: Services,
  account: Person,
  identity: { windowsDomain?: string; oidcSubject?: string; oidcName?: string },
) {
  await db.call(identityBind, { id: account.id, ...identity }).catch((error: unknown) => {
    throw isRefusal(error, 'someone-else') ? new NotLinked(account.login) : error;
  });
}

/** By account name or whole UPN. Undefined if the directory has no such entry. */
export async function directoryAccount(
  services: Services,
  name: string,
): Promise<Person | undefined> {
  try {
    const account = await directoryPerson(services, name);
    if (account === 'unlinked') throw new NotLinked(name);
    if (account === 'disabled') throw new NoAccess();
    return account;
  } catch (error) {
    if (!(error instanceof DirectoryUnavailable)) throw error;
    services.log.warn({ problem: oneLine(error) }, 'Signing in by the last sync');
    // They have been vouched for, and the last sync says whether they may come in.
    const { person: known } = await services.db.call(
      personGet,
      name.includes('@') ? { upn: name } : { login: name },
    );
    if (known?.source === 'directory') return known;
    throw new InvalidInput({ '': DIRECTORY_DOWN }, 503);
  }
}

export const nameFromAccount = (account: string) =>
  account.replace(/[._]/g, ' ').replace(/(?<=^| )\p{L}/gu, (letter) => letter.toUpperCase());

/** The domain is recorded, so that reordering WINDOWS_AUTH_DOMAINS can't hand the login to another. */
export const isOtherDomain = ({ windowsDomain }: Person, { domain }: WindowsName) =>
  windowsDomain !== null && !domain.includes(windowsDomain);

export async function windowsPerson(services: Services, name: WindowsName): Promise<Person> {
  if (name.main && services.config.LDAP_URL)
    return admitted(services, await directoryAccount(services, name.account));

  const account = await findOrAdd(
    services,
    sparseDetails(name.login, nameFromAccount(name.account)),
  );
  const person = await admitted(services, account);
  if (isOtherDomain(account, name)) throw new NotLinked(name.login);
  if (account.windowsDomain) return person;
  if (account.oidcSubject && !services.config.OIDC_WINDOWS_DOMAIN) throw new NotLinked(name.login);
  await bind(services, account, { windowsDomain: name.domain[0] });
  return person;
}
