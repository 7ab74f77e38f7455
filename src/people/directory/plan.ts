/** Works out what a sync changes, and changes nothing itself. */
import { isDeepStrictEqual } from 'node:util';
import type { Recorded } from '../../platform/messages/records.ts';
import { caseless } from '../../platform/util/text.ts';
import type { Lists } from '../../setup/lists/lists.ts';
import { retiredLogin } from '../profiles/details.ts';
import { AddressPlanner, type Address } from './address-plan.ts';
import type { Entry } from './entries.ts';
import { accessFor, type Mapping } from './groups.ts';
import { directoryKinds } from './kinds.ts';
import { contactFinder, isOnlyAnAddress, matchEntries } from './matching.ts';
import { Claims } from './names.ts';
import type { Further, Known, Synced } from './procedures.ts';

export interface Planned extends Omit<Synced, 'locationId'> {
  id: number | null;
  office: string;
  queueIds: number[];
  further: Address[];
}

export interface Plan {
  changes: { before?: Planned; after: Planned }[];
  /** Outside contacts who turn out to be the person of an entry. */
  merges: { contact: Known; entry: Entry }[];
  /** What was left undone, and why. */
  skipped: Recorded[];
  /** How many active people are no longer in the directory, and how many there were. */
  vanished: number;
  linked: number;
}

export interface Situation {
  entries: Entry[];
  /** Whether these are all of the directory's entries, so that anyone missing has gone. */
  complete: boolean;
  people: Known[];
  further: Further[];
  mappings: Mapping[];
  lists: Lists;
  trustsOidc: boolean;
}

/** Each merge reads whole tables, and the sync is one transaction. The rest wait for the next. */
export const MAX_MERGES = 25;

const OWNED = [
  'guid',
  'login',
  'upn',
  'enabled',
  'managerGuid',
  'firstName',
  'lastName',
  'email',
  'phone',
  'department',
  'title',
] as const;

/** What is taken from the directory as it stands. */
type Owned = Pick<Synced, (typeof OWNED)[number]>;
const owned = (from: Owned) => Object.fromEntries(OWNED.map((key) => [key, from[key]])) as Owned;

function asPlanned(person: Known, lists: Lists, further: Address[]): Planned {
  const { id, role, active } = person;
  const queueIds =
    role === 'employee'
      ? []
      : lists.queues.map((queue) => queue.id).filter((queueId) => lists.isMember(id, queueId));
  return {
    ...owned(person),
    id,
    role,
    active,
    office: lists.nameOf(person.locationId) ?? '',
    queueIds: queueIds.sort((a, b) => a - b),
    further,
  };
}

function updated(
  before: Planned | undefined,
  entry: Entry,
  mappings: Mapping[],
  further: Address[],
): Planned {
  const sameOffice = before && caseless(before.office) === caseless(entry.office);
  return {
    ...owned(entry),
    ...accessFor(entry.groups, before ?? { role: 'employee', queueIds: [] }, mappings),
    id: before?.id ?? null,
    office: sameOffice ? before.office : entry.office,
    // Someone whom a manager deactivated stays so.
    active: entry.enabled && (!before || before.active || !before.enabled),
    further,
  };
}

/** Who the entries are, which of them can be synced, and what becomes of addresses. */
function identify({ entries, people, further, trustsOidc }: Situation) {
  const mergedAway = new Set(
    people.flatMap(({ guid, mergedIntoId }) => (mergedIntoId ? guid : [])),
  );
  const claims = new Claims(
    entries
      .flatMap((entry) => [entry, ...(entry.rivals ?? [])])
      .filter(({ guid }) => !mergedAway.has(guid)),
  );
  const contactsOf = contactFinder(people, claims);
  const matches = matchEntries(entries, people, contactsOf, trustsOidc);
  const matched = new Set(matches.values());
  const reserved = new Set(
    people.filter((one) => !one.guid && !matched.has(one)).map(({ login }) => login),
  );
  const synced = entries.filter(
    (entry) => matches.has(entry) || (entry.enabled && !reserved.has(entry.login)),
  );
  const merges = synced
    .filter((entry) => !matches.get(entry)?.mergedIntoId)
    .flatMap((entry) => contactsOf(entry).map((contact) => ({ contact, entry })))
    .filter(({ contact }) => isOnlyAnAddress(contact) && !matched.has(contact))
    .slice(0, MAX_MERGES);
  const taken = new Set([...matched, ...merges.map(({ contact }) => contact)]);
  return {
    matches,
    reserved,
    synced,
    merges,
    addresses: new AddressPlanner(people, further, claims, taken),
  };
}

export function planSync(situation: Situation): Plan {
  const { entries, complete, people, mappings, lists } = situation;
  const { matches, reserved, synced, merges, addresses } = identify(situation);
  const before = new Map(
    people.map((one) => [one.id, asPlanned(one, lists, addresses.current(one))]),
  );
  const after = new Map<string, Planned>();
  const skipped = entries
    .filter(({ enabled, login }) => enabled && reserved.has(login))
    .map(({ login }) => directoryKinds('directory-login-unlinked', { login }));

  const taken = new Set(synced.map(({ login }) => login));
  /** For someone whom the directory gives no login. Their old one may be another's now. */
  const oldLogin = ({ id, login }: Known) => (taken.has(login) ? retiredLogin(login, id) : login);

  for (const entry of synced) {
    const person = matches.get(entry);
    const was = before.get(person?.id ?? 0);
    const { guid, upn, enabled } = entry;
    const login = person && reserved.has(entry.login) ? oldLogin(person) : entry.login;
    // Of an account that was merged away, only what signing in needs is kept up.
    const next =
      was && person?.mergedIntoId
        ? { ...was, guid, upn, enabled }
        : updated(was, entry, mappings, addresses.next(entry, person));
    after.set(guid, { ...next, login });
  }

  // The rest are gone from the directory, or were not asked about.
  const absent = people.filter(({ guid }) => guid && !after.has(guid));
  for (const person of absent) {
    after.set(person.guid ?? '', {
      ...asPlanned(person, lists, addresses.remaining(person)),
      login: oldLogin(person),
      ...(complete && { active: false, enabled: false }),
    });
  }

  settleLineManagers(
    synced.flatMap(({ guid }) => after.get(guid) ?? []),
    after,
    before,
    people,
  );
  keepAManager([...after.values()], before, skipped);

  const changes = [...after.values()].map((next) => ({
    before: before.get(next.id ?? 0),
    after: next,
  }));
  return {
    changes: changes.filter((change) => !isDeepStrictEqual(change.before, change.after)),
    merges,
    skipped: [...skipped, ...addresses.conflicts],
    vanished: complete ? absent.filter(({ active }) => active).length : 0,
    linked: people.filter(({ guid, active }) => guid && active).length,
  };
}

/** An unknown line manager is none. One who was merged away stands for their survivor. */
function settleLineManagers(
  synced: Planned[],
  after: Map<string, Planned>,
  before: Map<number, Planned>,
  people: Known[],
): void {
  const byId = new Map(people.map((person) => [person.id, person]));
  for (const person of synced) {
    const manager = after.get(person.managerGuid ?? '');
    const survivorId = byId.get(manager?.id ?? 0)?.mergedIntoId;
    if (!manager || manager === person || (survivorId && survivorId === person.id))
      person.managerGuid = null;

    const was = before.get(person.id ?? 0);
    if (was && survivorId && byId.get(person.id ?? 0)?.lineManagerId === survivorId)
      was.managerGuid = person.managerGuid;
  }
}

/** A change of groups never takes away the last manager. A disabled account always loses access. */
function keepAManager(synced: Planned[], before: Map<number, Planned>, skipped: Recorded[]): void {
  const manages = (person?: Planned) => person?.active === true && person.role === 'manager';
  const syncedIds = new Set(synced.map(({ id }) => id));
  const others = [...before.values()].filter(({ id }) => !syncedIds.has(id));
  if ([...synced, ...others].some(manages)) return;

  for (const person of synced.filter(({ id, active }) => active && manages(before.get(id ?? 0)))) {
    person.role = 'manager';
    skipped.push(directoryKinds('directory-last-manager', { login: person.login }));
  }
}
