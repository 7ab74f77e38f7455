import { audited } from '../../platform/audit/audit.ts';
import { mapRefusals, type Caller } from '../../platform/db/database.ts';
import { restamp } from '../../platform/db/setup-cache.ts';
import { found, InvalidInput } from '../../platform/errors.ts';
import { t } from '../../platform/messages/message.ts';
import { atomically, type Services } from '../../platform/services.ts';
import type { Actor } from '../../platform/web/user.ts';
import { storedReferences } from '../hooks.ts';
import { nameAndLogin, retiredLogin, withKeys } from './details.ts';
import { personKinds, personMergeKinds } from './kinds.ts';
import { hasCompanySignIn, hasWindowsSignIn, obstacleTo, planMerge } from './merge-plan.ts';
import { personById } from './people.ts';
import * as sql from './procedures.ts';
import type { Person } from './procedures.ts';

/** Someone who was merged away can't be changed or merged again. */
export async function unmergedPerson(services: Services, id: number): Promise<Person> {
  const person = await personById(services, id);
  return found(person?.mergedIntoId ? undefined : person, t('Nobody has the id {id}.', { id }));
}

/** An outside contact's details were never checked, so they stay out of a colleague's profile. */
async function fillBlanks(tx: Caller, person: Person, into: Person, email: string) {
  const from = person.outside && !into.outside ? into : person;
  const managerIds = [into.lineManagerId, from.lineManagerId];
  const details = {
    ...into,
    email,
    phone: into.phone || from.phone,
    department: into.department || from.department,
    title: into.title || from.title,
    locationId: into.locationId ?? from.locationId,
    lineManagerId: managerIds.find((id) => id && id !== person.id && id !== into.id) ?? null,
  };
  await tx.call(sql.personUpdate, { id: into.id, ...withKeys(details) });
  const { street, postcode, city, country } = into.street ? into : from;
  if (street) await tx.call(sql.personPreferencesSet, { ...into, street, postcode, city, country });
}

/** Call it inside `atomically`. It does not ask whether the two should be merged. */
export async function absorb(
  inside: Services,
  by: Actor | undefined,
  person: Person,
  into: Person,
) {
  const { moves, ends } = await planMerge(inside, person, into);
  const entry = {
    by: by?.id === person.id ? into : by,
    summary: personKinds('person-merged', {
      ...nameAndLogin(person),
      intoName: into.name,
      intoLogin: into.login,
    }),
    details: [
      ...moves.map((what) => personMergeKinds('person-merge-moved', { what })),
      ...ends.map((what) => personMergeKinds('person-merge-ended', { what })),
    ],
  };
  const source = into.source === 'contact' && hasCompanySignIn(person) ? 'external' : into.source;
  // Elsewhere a main address could set a password, or the directory would take it away again.
  const email = into.email || (source === 'external' ? person.email : '');

  await audited(inside, entry, async (tx) => {
    await tx.call(sql.personMerge, {
      id: person.id,
      intoId: into.id,
      // Only a login that Windows has vouched for may go on leading to the survivor.
      login: hasWindowsSignIn(person) ? person.login : retiredLogin(person.login, person.id),
      contactEmail: (!email && person.email) || null,
    });
    for (const reference of await storedReferences(inside, person.id))
      await reference.moveTo(into.id);
    if (source !== into.source) await tx.call(sql.personSourceSet, { id: into.id, source });
    await fillBlanks(tx, person, into, email);
  });
}

export async function mergePeople(services: Services, by: Actor, id: number, intoId: number) {
  const merging = atomically(services, async (inside) => {
    // From here on, nobody's role changes.
    await restamp(inside.db);
    const [person, into] = [await unmergedPerson(inside, id), await unmergedPerson(inside, intoId)];
    const obstacle = obstacleTo(person, into);
    if (obstacle) throw new InvalidInput({ intoId: obstacle });
    await absorb(inside, by, person, into);
  });
  const shared = { intoId: t('A third person has the same address. Change that first') };
  await mapRefusals({ 'email-taken': shared }, merging);
}
