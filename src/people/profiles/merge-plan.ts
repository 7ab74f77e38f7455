/** What merging one person into another would do, in words. */
import { t, type Message, type Words } from '../../platform/messages/message.ts';
import type { Services } from '../../platform/services.ts';
import { ROLES } from '../../platform/web/user.ts';
import { loadLists } from '../../setup/lists/lists.ts';
import { storedReferences } from '../hooks.ts';
import { addressesOf } from './addresses.ts';
import { personMergeKinds } from './kinds.ts';
import { personCountGet, type Person } from './procedures.ts';

export const hasWindowsSignIn = ({ source, windowsDomain }: Person) =>
  source === 'directory' || windowsDomain !== null;

export const hasCompanySignIn = (person: Person) =>
  hasWindowsSignIn(person) || person.oidcSubject !== null;

/** A merge gives nobody a role, and shuts nobody out. So the last manager is safe too. */
export function obstacleTo(person: Person, into: Person): Message | undefined {
  if (person.id === into.id) return t('Choose another person');
  const both = { kept: `${into.name} (${into.login})`, other: `${person.name} (${person.login})` };
  if (ROLES.indexOf(into.role) < ROLES.indexOf(person.role))
    return person.role === 'manager'
      ? t('Make {kept} a manager first, or keep {other} instead', both)
      : t('Make {kept} a technician first, or keep {other} instead', both);
  if (person.active && !into.active)
    return t('Activate {kept} first, or keep {other} instead', both);
  return undefined;
}

const MOVED = [
  'requested',
  'assigned',
  'followed',
  'messages',
  'files',
  'orders',
  'approvals',
  'assets',
  'posts',
  'views',
  'canned',
  'reports',
] as const;

export async function planMerge(services: Services, person: Person, into: Person) {
  const { counts } = await services.db.call(personCountGet, person);
  const lists = await loadLists(services);
  const some = (what: keyof typeof counts) =>
    counts[what] > 0 && personMergeKinds(`person-merge-${what}`, { count: counts[what] });
  const said = (lines: (Words | false)[]) => lines.filter((line) => line !== false);
  const [login, kept] = [person.login, into.login];

  const moves = said([
    ...MOVED.map(some),
    ...lists.queues
      .filter(({ id }) => lists.isMember(person.id, id) && !lists.isMember(into.id, id))
      .map(({ name }) => personMergeKinds('person-merge-queue', { queue: name })),
    ...(await addressesOf(services, person.id)).map((address) =>
      personMergeKinds('person-merge-address', { address }),
    ),
    ...(await storedReferences(services, person.id)).map(({ name }) => name),
  ]);
  const ends = said([
    person.source !== 'contact' && personMergeKinds('person-merge-sessions'),
    person.hasPassword && personMergeKinds('person-merge-password', { login }),
    some('tokens'),
  ]);
  const warnings = said([
    hasCompanySignIn(person) &&
      t('The company sign-in of {login} will open the account {kept}, with all of its rights.', {
        login,
        kept,
      }),
    person.source === 'directory' &&
      into.source !== 'directory' &&
      t(
        'The directory does not update or deactivate {kept}. It is usually better to keep the directory’s person.',
        { kept },
      ),
    person.hasPassword &&
      into.source === 'contact' &&
      t('{kept} can’t sign in until they are invited.', { kept }),
  ]);
  return { moves, ends, warnings };
}
