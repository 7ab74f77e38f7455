/** Works out the further addresses that a sync leaves each of its people with. */
import type { Recorded } from '../../platform/messages/records.ts';
import { addressKey, MAX_ADDRESSES } from '../profiles/addresses.ts';
import type { Entry } from './entries.ts';
import { directoryKinds } from './kinds.ts';
import { addressesIn, distinctAddresses, groupedBy, type Claims } from './names.ts';
import type { Further, Known } from './procedures.ts';

export type Address = Omit<Further, 'personId'>;

export const sorted = (addresses: Address[]) =>
  addresses
    .map(({ address, origin }) => ({ address, origin }))
    .sort((a, b) => (a.address < b.address ? -1 : 1));

export class AddressPlanner {
  readonly conflicts: Recorded[] = [];
  private readonly byPerson: Map<string, Further[]>;
  /** Who holds an address other than by the directory's word, which it is free to change. */
  private readonly holders: Map<string, { person: Known }[]>;
  private readonly used: Set<string>;

  /** `taken` are the people whom this sync links to an entry, or merges into one's person. */
  constructor(
    people: Known[],
    further: Further[],
    private readonly claims: Claims,
    taken: Set<Known>,
  ) {
    const byId = new Map(people.map((person) => [person.id, person]));
    const mains = people
      .filter((person) => person.email && !person.guid && !taken.has(person))
      .map((person) => ({ address: person.email, person }));
    const others = further.flatMap(({ address, origin, personId }) => {
      const person = byId.get(personId);
      return person && origin !== 'directory' ? [{ address, person }] : [];
    });
    this.used = new Set(further.map(({ address }) => addressKey(address)));
    this.byPerson = groupedBy(further, ({ personId }) => [String(personId)]);
    this.holders = groupedBy([...mains, ...others], ({ address }) => [addressKey(address)]);
  }

  current(person?: Known): Address[] {
    return sorted(this.byPerson.get(String(person?.id)) ?? []);
  }

  /** Someone who has left, or was not asked about, keeps the addresses that no other entry has. */
  remaining(person?: Known): Address[] {
    return this.current(person).filter(
      ({ address, origin }) =>
        origin !== 'directory' ||
        this.claims.on(address).every(({ guid }) => guid === person?.guid),
    );
  }

  next(entry: Entry, person?: Known): Address[] {
    if (!entry.enabled) return this.remaining(person);
    if (distinctAddresses(entry).length > addressesIn(entry).length)
      this.conflicts.push(
        directoryKinds('directory-too-many-addresses', { login: entry.login, max: MAX_ADDRESSES }),
      );

    const kept = this.current(person).filter(({ origin }) => origin !== 'directory');
    const given = addressesIn(entry)
      .filter((address) => this.isFree(address, entry, person))
      .map((address): Address => ({ address, origin: 'directory' }));
    // A person who is linked just now goes on being known by the address that they had.
    const earlier: Address[] =
      person?.email && !person.guid && this.isUnclaimed(person.email)
        ? [{ address: person.email, origin: 'merge' }]
        : [];
    const all = groupedBy([...kept, ...given, ...earlier], ({ address }) => [addressKey(address)]);
    all.delete(addressKey(entry.email));
    return sorted([...all.values()].flatMap((same) => same.slice(0, 1)));
  }

  private isUnclaimed(address: string): boolean {
    const key = addressKey(address);
    if (this.claims.on(address).length > 0 || this.used.has(key)) return false;
    this.used.add(key);
    return true;
  }

  private isFree(address: string, entry: Entry, person?: Known): boolean {
    if (this.claims.ownerOf(address) !== entry) {
      const rival = this.claims.on(address).find((other) => other !== entry);
      this.conflicts.push(
        directoryKinds('directory-address-shared', {
          address,
          login: entry.login,
          rival: rival?.login ?? '',
        }),
      );
      return false;
    }
    const holder = this.holders.get(addressKey(address))?.find((one) => one.person !== person);
    if (holder) {
      this.conflicts.push(
        directoryKinds('directory-address-taken', {
          address,
          login: entry.login,
          holder: holder.person.login,
        }),
      );
    }
    return !holder;
  }
}
