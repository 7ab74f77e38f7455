/** Which entry a name or an address stands for. Where two could be meant, neither is. */
import { caseless } from '../../platform/util/text.ts';
import { addressKey, MAX_ADDRESSES } from '../profiles/addresses.ts';
import type { Entry } from './entries.ts';

export const theOnly = <T>(all: T[]) => (all.length === 1 ? all[0] : undefined);

export const firstPart = (name: string) => name.split('@')[0] ?? '';

export function groupedBy<T>(items: T[], keysOf: (item: T) => string[]): Map<string, T[]> {
  const groups = new Map<string, T[]>();
  for (const item of items) {
    for (const key of new Set(keysOf(item))) {
      if (!groups.get(key)?.push(item)) groups.set(key, [item]);
    }
  }
  return groups;
}

/**
 * The entry whose whole UPN is `name`. One without a UPN has its account name at the directory's
 * `domain`. A UPN at that domain, which may be `corp.local`, also answers to its own main address
 * if that differs only in the domain.
 */
export function principalAmong(entries: Entry[], name: string, domain: string): Entry | undefined {
  const exact = entries.filter(({ upn }) => upn === name);
  if (exact.length > 0) return theOnly(exact);
  const local = `${firstPart(name)}@${domain}`;
  return theOnly(
    entries.filter(
      ({ upn, login, email }) =>
        (upn ?? `${login}@${domain}`) === local && [local, caseless(email)].includes(name),
    ),
  );
}

/** Each of an entry's addresses once, the main one first. */
export function distinctAddresses({ email, aliases }: Entry): string[] {
  const groups = groupedBy([email, ...aliases].filter(Boolean), (one) => [addressKey(one)]);
  return [...groups.values()].flatMap((spellings) => spellings.slice(0, 1));
}

/** Those of them that count. */
export const addressesIn = (entry: Entry) =>
  distinctAddresses(entry).slice(0, MAX_ADDRESSES + (entry.email ? 1 : 0));

/** Which enabled entries have which addresses. */
export class Claims {
  private readonly byKey: Map<string, Entry[]>;
  private readonly mains: Map<string, Entry[]>;

  constructor(entries: Entry[]) {
    const enabled = entries.filter((entry) => entry.enabled);
    this.byKey = groupedBy(enabled, (entry) => addressesIn(entry).map(addressKey));
    this.mains = groupedBy(enabled, ({ email }) => [addressKey(email)]);
  }

  on(address: string): Entry[] {
    return this.byKey.get(addressKey(address)) ?? [];
  }

  /** A main address counts for more than an alias. */
  ownerOf(address: string): Entry | undefined {
    return theOnly(this.mains.get(addressKey(address)) ?? this.on(address));
  }
}
