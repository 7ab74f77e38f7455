/** What merging one person into another would do, in words. */
import type { Services } from '../../platform/services.ts';
import { counted } from '../../platform/util/text.ts';
import { ROLES } from '../../platform/web/user.ts';
import { loadLists } from '../../setup/lists/lists.ts';
import { storedReferences } from '../hooks.ts';
import { addressesOf } from './addresses.ts';
import { nameAndLogin } from './details.ts';
import { personCountGet, type Person } from './procedures.ts';

export const hasWindowsSignIn = ({ source, windowsDomain }: Person) =>
  source === 'directory' || windowsDomain !== null;

export const hasCompanySignIn = (person: Person) =>
  hasWindowsSignIn(person) || person.oidcSubject !== null;

/** A merge gives nobody a role, and shuts nobody out. So the last manager is safe too. */
export function obstacleTo(person: Person, into: Person): string | undefined {
  if (person.id === into.id) return 'Choose another person';
  const [kept, instead] = [nameAndLogin(into), `or keep ${nameAndLogin(person)} instead`];
  if (ROLES.indexOf(into.role) < ROLES.indexOf(person.role))
    return `Make ${kept} a ${person.role} first, ${instead}`;
  if (person.active && !into.active) return `Activate ${kept} first, ${instead}`;
  return undefined;
}

export async function planMerge(services: Services, person: Person, into: Person) {
  const { counts } = await services.db.call(personCountGet, person);
  const lists = await loadLists(services);
  const some = (count: number, one: string, many?: string) =>
    count > 0 && counted(count, one, many);
  const said = (lines: (string | false)[]) => lines.filter((line) => line !== false);

  const moves = said([
    some(counts.requested, 'ticket that they asked for', 'tickets that they asked for'),
    some(counts.assigned, 'assigned ticket'),
    some(
      counts.followed,
      'ticket that they are copied in on',
      'tickets that they are copied in on',
    ),
    some(counts.messages, 'message'),
    some(counts.files, 'file'),
    some(counts.orders, 'order'),
    some(counts.approvals, 'approval'),
    some(counts.assets, 'asset'),
    some(counts.posts, 'article or post', 'articles and posts'),
    some(counts.views, 'saved view'),
    some(counts.canned, 'canned reply', 'canned replies'),
    some(counts.reports, 'person who reports to them', 'people who report to them'),
    ...lists.queues
      .filter(({ id }) => lists.isMember(person.id, id) && !lists.isMember(into.id, id))
      .map(({ name }) => `their place in the queue ${name}`),
    ...(await addressesOf(services, person.id)).map((address) => `the address ${address}`),
    ...(await storedReferences(services, person.id)).map(({ name }) => name),
  ]);
  const ends = said([
    person.source !== 'contact' && 'their sessions',
    person.hasPassword && `the login ${person.login} and its password`,
    some(counts.tokens, 'API token'),
  ]);
  const warnings = said([
    hasCompanySignIn(person) &&
      `The company sign-in of ${person.login} will open the account ${into.login}, with all of its rights.`,
    person.source === 'directory' &&
      into.source !== 'directory' &&
      `The directory does not update or deactivate ${into.login}. It is usually better to keep the directory’s person.`,
    person.hasPassword &&
      into.source === 'contact' &&
      `${into.login} can’t sign in until they are invited.`,
  ]);
  return { moves, ends, warnings };
}
