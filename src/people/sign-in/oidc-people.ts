/** A person is known by issuer and subject. A name or an address counts only on the first visit. */
import { isRefusal } from '../../platform/db/database.ts';
import type { Services } from '../../platform/services.ts';
import { digest } from '../../platform/util/secrets.ts';
import { caseless, clipped, storable } from '../../platform/util/text.ts';
import { isEmail } from '../../platform/web/fields.ts';
import { parseWindowsName, type WindowsName } from '../../platform/windows-domains.ts';
import { firstPart } from '../directory/names.ts';
import { addressKey } from '../profiles/addresses.ts';
import { sparseDetails, withKeys, type Details } from '../profiles/details.ts';
import { loginHolder, personByEmail, survivorOf } from '../profiles/people.ts';
import { personGet, personUpdate, type Person } from '../profiles/procedures.ts';
import { isContactAt, takeAddress } from '../profiles/proven-addresses.ts';
import { unbind } from './bindings.ts';
import {
  admitted,
  bind,
  directoryAccount,
  findOrAdd,
  isOtherDomain,
  nameFromAccount,
  NoAccess,
  NotLinked,
} from './identities.ts';

interface Visitor {
  oidcSubject: string;
  oidcName: string;
  fullName: string;
  /** Empty if the provider says that it is not verified. */
  email: string;
}

export function visitorOf(claims: Record<string, unknown>): Visitor {
  const claim = (name: string) => (typeof claims[name] === 'string' ? claims[name] : '');
  const oidcSubject = digest(JSON.stringify([claim('iss'), claim('sub')]));
  const verified = String(claims.email_verified) !== 'false' && isEmail(claim('email'));
  const email = verified ? clipped(claim('email'), 254) : '';
  const name = storable(claim('preferred_username') || email || oidcSubject.slice(0, 12));
  return { oidcSubject, oidcName: clipped(caseless(name), 254), fullName: claim('name'), email };
}

const sharesDirectory = ({ config }: Services) =>
  Boolean(config.OIDC_WINDOWS_DOMAIN && config.LDAP_URL);

/** Such a binding went by the first part of a name, which may be another person's account name. */
const isUnchecked = ({ source, oidcSubject, oidcName }: Person) =>
  source === 'directory' && oidcSubject !== null && oidcName === null;

/** The holder of the login; else the contact who wrote from the address; else a new employee. */
async function accountWith(
  services: Services,
  details: Details,
  keepsLogin: boolean,
): Promise<Person> {
  const contact = await personByEmail(services, details.email);
  if (
    !contact ||
    !isContactAt(contact, details.email) ||
    (await loginHolder(services, details.login))
  )
    return findOrAdd(services, details);
  const { firstName, lastName } = contact.outside ? details : contact;
  const login = keepsLogin && !contact.outside ? contact.login : details.login;
  const adopted = { ...contact, login, firstName, lastName, email: details.email };
  await services.db.call(personUpdate, { id: contact.id, ...withKeys(adopted) });
  return adopted;
}

/** The desk knows the account by one address, and the provider knows the visitor by another. */
async function hasOtherAddress(services: Services, account: Person, { oidcName, email }: Visitor) {
  const person = await survivorOf(services, account);
  if (!person?.email || !email) return false;
  for (const address of [oidcName, email])
    if ((await personByEmail(services, address))?.id === person.id) return false;
  return true;
}

/** Without a directory, only the desk's addresses can say that a UPN is not its first part's. */
async function windowsAccount(
  services: Services,
  visitor: Visitor,
  name: WindowsName,
): Promise<Person> {
  const owner = await personByEmail(services, visitor.oidcName);
  const named =
    owner &&
    owner.source !== 'local' &&
    !owner.outside &&
    addressKey(owner.email) === visitor.oidcName
      ? owner
      : undefined;
  const holder = await loginHolder(services, name.login);
  if (named && holder && named.id !== (holder.mergedIntoId ?? holder.id))
    throw new NotLinked(name.login);
  if (holder && (await hasOtherAddress(services, holder, visitor))) throw new NotLinked(name.login);

  const details = sparseDetails(
    name.login,
    visitor.fullName || nameFromAccount(name.account),
    visitor.email,
  );
  const account = holder ?? named ?? (await accountWith(services, details, true));
  if (isOtherDomain(account, name)) throw new NotLinked(name.login);
  return account;
}

async function firstVisit(services: Services, visitor: Visitor): Promise<Person> {
  const { OIDC_WINDOWS_DOMAIN: shared, WINDOWS_AUTH_DOMAINS: domains } = services.config;
  const { oidcName, fullName, email } = visitor;
  const inDomain = shared && oidcName.endsWith(`@${shared}`);

  if (sharesDirectory(services) && oidcName.includes('@')) {
    const account = await directoryAccount(services, oidcName);
    if (account) return account;
    if (inDomain) throw new NoAccess();
  }
  const windows = inDomain && parseWindowsName(oidcName, [[...(domains[0] ?? []), shared]]);
  if (windows) return windowsAccount(services, visitor, windows);

  const login = clipped(oidcName.replace(/[\s\\]/g, '-'), 200);
  const account = await accountWith(
    services,
    sparseDetails(login, fullName || login, email),
    false,
  );
  if (account.source === 'directory' || account.windowsDomain) throw new NotLinked(login);
  return account;
}

/** The account that an unchecked binding should have gone to. A wrong binding is undone. */
async function checked(services: Services, bound: Person, { oidcName }: Visitor): Promise<Person> {
  const account = oidcName.includes('@') ? await directoryAccount(services, oidcName) : undefined;
  if (!account) throw new NoAccess();
  if (account.id !== bound.id) await unbind(services, undefined, { ...bound, kind: 'openid' });
  return account;
}

async function accountOf(services: Services, visitor: Visitor): Promise<Person> {
  const { oidcSubject, oidcName } = visitor;
  const { person: known } = await services.db.call(personGet, { oidcSubject });
  if (known && !(isUnchecked(known) && sharesDirectory(services))) {
    if (known.oidcName && known.oidcName !== oidcName) await bind(services, known, visitor);
    return known;
  }
  const account = await (known ? checked(services, known, visitor) : firstVisit(services, visitor));
  await admitted(services, account);
  // The first part of this UPN is not the account's name, so whoever is bound came by another.
  if (
    account.oidcSubject !== oidcSubject &&
    isUnchecked(account) &&
    account.login !== firstPart(oidcName) &&
    sharesDirectory(services)
  )
    await unbind(services, undefined, { ...account, kind: 'openid' });
  await bind(services, account, visitor);
  return account;
}

export async function oidcPerson(
  services: Services,
  claims: Record<string, unknown>,
): Promise<Person> {
  const visitor = visitorOf(claims);
  const person = await admitted(services, await accountOf(services, visitor));
  if (person.source === 'external' && !person.email && visitor.email) {
    await takeAddress(services, person.id, visitor.email).catch((error: unknown) => {
      if (!isRefusal(error, 'email-taken')) throw error;
    });
  }
  return person;
}
