/** Which of the desk's people each entry is. */
import { addressKey, bareKey } from '../profiles/addresses.ts';
import type { Entry } from './entries.ts';
import { addressesIn, groupedBy, type Claims } from './names.ts';
import type { Known } from './procedures.ts';

/** Finds the contacts whose main address is an entry's and no other's, with or without a +tag. */
export function contactFinder(people: Known[], claims: Claims): (entry: Entry) => Known[] {
  const contacts = groupedBy(
    people.filter(({ source, email }) => source === 'contact' && email),
    ({ email, outside }) => [
      outside && claims.on(email).length === 0 ? bareKey(email) : addressKey(email),
    ],
  );
  return (entry) =>
    addressesIn(entry)
      .filter((address) => claims.ownerOf(address) === entry)
      .flatMap((address) => contacts.get(addressKey(address)) ?? []);
}

/** Someone who is no more than an address that wrote to the desk. */
export const isOnlyAnAddress = ({ outside, active, role }: Known) =>
  outside && active && role === 'employee';

/**
 * By GUID; and the first time, by the surest sign there is. A local account is never taken over.
 * `trustsOidc` says whether the OpenID provider's names are the directory's UPNs.
 */
export function matchEntries(
  entries: Entry[],
  people: Known[],
  contactsOf: (entry: Entry) => Known[],
  trustsOidc: boolean,
): Map<Entry, Known> {
  const unlinked = people.filter(({ guid }) => !guid);
  const byGuid = groupedBy(people, ({ guid }) => (guid ? [guid] : []));
  const byLogin = groupedBy(unlinked, ({ login }) => [login]);
  const byOidcName = groupedBy(unlinked, ({ oidcName }) =>
    oidcName && trustsOidc ? [oidcName] : [],
  );
  const [matches, matched] = [new Map<Entry, Known>(), new Set<Known>()];

  const signs: ((entry: Entry) => Known[] | undefined)[] = [
    ({ guid }) => byGuid.get(guid),
    ({ upn, login }) =>
      byOidcName.get(upn ?? '')?.filter((one) => !one.windowsDomain || one.login === login),
    ({ login, upn }) =>
      byLogin.get(login)?.filter(({ source, oidcSubject, oidcName, windowsDomain }) => {
        const sameName = trustsOidc && (oidcName ? !upn && oidcName.includes('@') : windowsDomain);
        return source !== 'local' && (!oidcSubject || sameName);
      }),
    (entry) =>
      // An alias may have been a predecessor's, so it does not bring an imported person along.
      contactsOf(entry).filter(
        (one) =>
          (isOnlyAnAddress(one) || addressKey(one.email) === addressKey(entry.email)) &&
          (byLogin.get(entry.login) ?? []).every((holder) => matched.has(holder)),
      ),
  ];
  for (const sign of signs) {
    for (const entry of entries.filter((one) => !matches.has(one))) {
      const person = sign(entry)?.find((one) => !matched.has(one));
      if (!person) continue;
      matches.set(entry, person);
      matched.add(person);
    }
  }
  return matches;
}
