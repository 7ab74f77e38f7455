/** Works out what a sync changes, and changes nothing itself. */
import type { Lists } from '../lists/lists.ts';
import { caseless } from '../text.ts';
import type { Entry } from './entries.ts';
import { accessFor, type Mapping } from './groups.ts';
import type { Known, Synced } from './procedures.ts';

export interface Planned extends Omit<Synced, 'locationId'> {
  id: number | null;
  office: string;
  queueIds: number[];
}

export interface Plan {
  changes: { before?: Planned; after: Planned }[];
  /** What was left undone, and why. */
  skipped: string[];
  /** How many active people are no longer in the directory, and how many there were. */
  vanished: number;
  linked: number;
}

export interface Situation {
  entries: Entry[];
  /** Whether these are all of the directory's entries, so that anyone missing has gone. */
  complete: boolean;
  people: Known[];
  mappings: Mapping[];
  lists: Lists;
}

function asPlanned(
  { id, guid, login, role, active, enabled, managerGuid, ...person }: Known,
  lists: Lists,
): Planned {
  const { firstName, lastName, email, phone, department, title } = person;
  const queueIds =
    role === 'employee'
      ? []
      : lists.queues.map((queue) => queue.id).filter((queueId) => lists.isMember(id, queueId));
  return {
    ...{ id, guid, login, role, active, enabled, managerGuid },
    ...{ firstName, lastName, email, phone, department, title },
    office: lists.nameOf(person.locationId) ?? '',
    queueIds: queueIds.sort((a, b) => a - b),
  };
}

function updated(before: Planned | undefined, entry: Entry, mappings: Mapping[]): Planned {
  const {
    guid,
    login,
    enabled,
    managerGuid,
    firstName,
    lastName,
    email,
    phone,
    department,
    title,
  } = entry;
  const sameOffice = before && caseless(before.office) === caseless(entry.office);
  return {
    ...{ id: before?.id ?? null, guid, login, enabled, managerGuid },
    ...{ firstName, lastName, email, phone, department, title },
    ...accessFor(entry.groups, before ?? { role: 'employee', queueIds: [] }, mappings),
    office: sameOffice ? before.office : entry.office,
    // Someone whom a manager deactivated stays so.
    active: enabled && (!before || before.active || !before.enabled),
  };
}

function differs(before: Planned | undefined, after: Planned): boolean {
  return (Object.keys(after) as (keyof Planned)[]).some(
    (key) => String(before?.[key]) !== String(after[key]),
  );
}

export function planSync({ entries, complete, people, mappings, lists }: Situation): Plan {
  const before = new Map(people.map((person) => [person.id, asPlanned(person, lists)]));
  const byGuid = new Map(people.map((person) => [person.guid, person]));
  const byLogin = new Map(people.map((person) => [person.login, person]));
  const contacts = new Map(
    people
      .filter(({ source, email }) => source === 'contact' && email)
      .map((person) => [caseless(person.email), person]),
  );
  const after = new Map<string, Planned>();
  const adopted = new Set<number>();
  const skipped: string[] = [];

  for (const entry of entries) {
    const holder = byLogin.get(entry.login);
    const unlinked = holder && !holder.guid ? holder : undefined;
    let person = byGuid.get(entry.guid);
    if (!person && !entry.enabled && !unlinked) continue;

    const adoptable = unlinked?.source !== 'local' && !unlinked?.oidcSubject;
    if (!person && adoptable) {
      person = [unlinked, contacts.get(caseless(entry.email))].find(
        (one) => one && !adopted.has(one.id),
      );
      if (person) adopted.add(person.id);
    }
    const blocked = unlinked && unlinked !== person;
    if (blocked && entry.enabled)
      skipped.push(
        `“${entry.login}” is the login of an account here that is not linked to the directory`,
      );
    if (blocked && !person) continue;

    const next = updated(before.get(person?.id ?? 0), entry, mappings);
    after.set(entry.guid, blocked && person ? { ...next, login: person.login } : next);
  }

  // The rest are gone from the directory, or were not asked about. Their login may be someone's now.
  const taken = new Set([...after.values()].map(({ login }) => login));
  const absent = [...before.values()].filter(({ guid }) => guid && !after.has(guid));
  for (const person of absent) {
    const login = taken.has(person.login) ? `${person.login}~${person.id ?? ''}` : person.login;
    after.set(person.guid ?? '', {
      ...person,
      login,
      ...(complete && { active: false, enabled: false }),
    });
  }

  for (const person of after.values()) {
    if (person.managerGuid && !after.has(person.managerGuid)) person.managerGuid = null;
  }
  keepAManager([...after.values()], before, skipped);

  const changes = [...after.values()].map((next) => ({
    before: before.get(next.id ?? 0),
    after: next,
  }));
  return {
    changes: changes.filter((change) => differs(change.before, change.after)),
    skipped,
    vanished: complete ? absent.filter(({ active }) => active).length : 0,
    linked: people.filter(({ guid, active }) => guid && active).length,
  };
}

/** A change of groups never takes away the last manager. A disabled account always loses access. */
function keepAManager(synced: Planned[], before: Map<number, Planned>, skipped: string[]): void {
  const manages = (person?: Planned) => person?.active === true && person.role === 'manager';
  const syncedIds = new Set(synced.map(({ id }) => id));
  const others = [...before.values()].filter(({ id }) => !syncedIds.has(id));
  if ([...synced, ...others].some(manages)) return;

  for (const person of synced.filter(({ id, active }) => active && manages(before.get(id ?? 0)))) {
    person.role = 'manager';
    skipped.push(`“${person.login}” stays a manager, because there would be none`);
  }
}
