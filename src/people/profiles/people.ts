import { audited, differences, type AuditEntry } from '../../platform/audit/audit.ts';
import { mapRefusals, type Caller } from '../../platform/db/database.ts';
import { InvalidInput } from '../../platform/errors.ts';
import { joined, listed, t } from '../../platform/messages/message.ts';
import type { Services } from '../../platform/services.ts';
import { caseless, clipped, folded, shortened } from '../../platform/util/text.ts';
import { isStaff, type Role, type SignedIn } from '../../platform/web/user.ts';
import { loadLists, type Lists } from '../../setup/lists/lists.ts';
import { addressOwnerId } from './addresses.ts';
import { fullName, nameAndLogin, searchWords, withKeys, type Details } from './details.ts';
import { personKinds } from './kinds.ts';
import * as sql from './procedures.ts';
import type { Person, Source } from './procedures.ts';

export interface Account extends Details {
  role: Role;
  queueIds: number[];
  active?: boolean;
  passwordHash?: string;
  /** Local, unless it says otherwise. */
  source?: Source;
  outside?: boolean;
}

export async function personById({ db }: Services, id: number): Promise<Person | undefined> {
  return (await db.call(sql.personGet, { id })).person;
}

/** The person themselves, or whoever they were merged into. */
export async function survivorOf(services: Services, person: Person | undefined) {
  return person?.mergedIntoId ? personById(services, person.mergedIntoId) : person;
}

/** The row that holds a login, which may be that of someone who was merged away. */
export async function loginHolder({ db }: Services, login: string): Promise<Person | undefined> {
  return (await db.call(sql.personGet, { login: clipped(caseless(login), 200) })).person;
}

export async function personByLogin(
  services: Services,
  login: string,
): Promise<Person | undefined> {
  return survivorOf(services, await loginHolder(services, login));
}

/** By their main address, a further one, or either with a +tag. Never someone merged away. */
export async function personByEmail(
  services: Services,
  email: string,
): Promise<Person | undefined> {
  const id = await addressOwnerId(services, email);
  return id ? personById(services, id) : undefined;
}

/** Employees can look up active colleagues, and staff anyone. */
export const isVisibleTo = (viewer: SignedIn, person: Person) =>
  isStaff(viewer) || (person.active && !person.outside);

/** The filter of `personList` for a search by this viewer. */
export const searchableBy = (viewer?: SignedIn) => ({
  active: true,
  outside: !viewer || isStaff(viewer) ? null : false,
});

/**
 * The active person whom a picker's text means: a login, an address, or a name that only one has.
 * Pass `viewer` wherever an employee may pick.
 */
export async function pickPerson(
  services: Services,
  field: string,
  typed: string,
  viewer?: SignedIn,
): Promise<Person> {
  const exact = (await personByLogin(services, typed)) ?? (await personByEmail(services, typed));
  if (exact?.active && (!viewer || isVisibleTo(viewer, exact))) return exact;

  const { people } = await services.db.call(sql.personList, {
    ...searchWords(typed),
    ...searchableBy(viewer),
    skip: 0,
    take: 5,
  });
  const named = people.filter(({ name }) => folded(name) === folded(typed.trim()));
  const only = named.length === 1 && named[0] && (await personById(services, named[0].id));
  if (only) return only;
  const login = shortened(typed.trim(), 60);
  const close = joined(
    people.map((one) => `${one.login} (${one.name})`),
    ', ',
  );
  throw new InvalidInput({
    [field]:
      people.length > 0
        ? t('Nobody has the login “{login}”. Did you mean {close}?', { login, close })
        : t('Nobody has the login “{login}”', { login }),
  });
}

/** Several people, separated by commas or semicolons. */
export async function pickPeople(
  services: Services,
  field: string,
  typed: string,
  viewer: SignedIn,
): Promise<Person[]> {
  const names = typed.split(/[,;]/).filter((name) => name.trim());
  if (names.length > 20) throw new InvalidInput({ [field]: t('Name at most 20 people at once') });
  const people: Person[] = [];
  for (const name of names) people.push(await pickPerson(services, field, name, viewer));
  return people;
}

export const refusals = ({ login, email }: Details) => ({
  'login-taken': { login: t('Someone already has the login “{login}”', { login }) },
  'email-taken': { email: t('Someone already has the address {email}', { email }) },
  'last-manager': { role: t('This is the last manager. Make someone else a manager first') },
});

async function facts(services: Services, account: Account, lists: Lists) {
  const manager = account.lineManagerId ? await personById(services, account.lineManagerId) : null;
  const queues = lists.queues.filter(({ id }) => account.queueIds.includes(id));
  return {
    'person-fact-login': account.login,
    'person-fact-name': fullName(account),
    'person-fact-email': account.email,
    'person-fact-phone': account.phone,
    'person-fact-location': lists.nameOf(account.locationId),
    'person-fact-department': account.department,
    'person-fact-title': account.title,
    'person-fact-line-manager': manager?.name,
    'person-fact-source': account.source && personKinds(`person-source-${account.source}`),
    'person-fact-outside': account.source === 'contact' && account.outside ? true : null,
    'person-fact-role': personKinds(`person-role-${account.role}`),
    'person-fact-active': account.active ?? true,
    'person-fact-queues':
      isStaff(account) && queues.length > 0 ? listed(queues.map(({ name }) => name)) : null,
    'person-fact-password': account.passwordHash && personKinds('person-password-set'),
  };
}

export function assertLocation(
  lists: Lists,
  { locationId }: Details,
  currentId?: number | null,
): void {
  if (locationId && !lists.isOffered('location', locationId, currentId)) {
    throw new InvalidInput({ locationId: t('Choose a location from the list') });
  }
}

/** `also` commits with the new person, or not at all. */
export async function addPerson(
  services: Services,
  by: AuditEntry['by'],
  account: Account,
  also?: (tx: Caller, id: number) => Promise<unknown>,
): Promise<number> {
  const lists = await loadLists(services);
  assertLocation(lists, account);
  const summary = personKinds('person-added', { name: fullName(account), login: account.login });
  const details = differences(personKinds, undefined, await facts(services, account, lists));

  const adding = audited(services, { by, summary, details }, async (tx) => {
    const args = {
      source: 'local' as const,
      ...account,
      ...withKeys(account),
      now: services.now(),
    };
    const { person } = await tx.call(sql.personAdd, args);
    await also?.(tx, person.id);
    return person.id;
  });
  return mapRefusals(refusals(account), adding);
}

export async function updatePerson(
  services: Services,
  by: SignedIn,
  person: Person,
  account: Account,
  also?: (tx: Caller, id: number) => Promise<unknown>,
) {
  const lists = await loadLists(services);
  assertLocation(lists, account, person.locationId);
  const { id } = person;
  const queueIds = lists.queues
    .map((queue) => queue.id)
    .filter((queueId) => lists.isMember(id, queueId));
  const summary = personKinds('person-changed', nameAndLogin(person));
  const details = differences(
    personKinds,
    await facts(services, { ...person, queueIds }, lists),
    await facts(services, account, lists),
  );

  const updating = audited(services, { by, summary, details }, async (tx) => {
    const { passwordHash, active = true } = account;
    const { source = person.source } = account;
    if (source !== person.source) await tx.call(sql.personSourceSet, { id, source });
    await tx.call(sql.personUpdate, { id, ...withKeys(account) });
    await tx.call(sql.personOutsideSet, { id, outside: account.outside ?? person.outside });
    await tx.call(sql.personAccessSet, { ...account, id, active });
    if (passwordHash) await tx.call(sql.personPasswordSet, { id, passwordHash });
    await also?.(tx, id);
  });
  await mapRefusals(refusals(account), updating);
}
