/** What a person is and was known by, and how much of that is theirs alone. */
import { z } from 'zod';
import { addressOwnerId } from '../../people/profiles/addresses.ts';
import type { Services } from '../../platform/services.ts';
import { anyOf, except, keyOf, type Finder } from './matching.ts';
import * as patterns from './person-patterns.ts';
import { personIdentityGet, personNameList, type NamedPerson } from './procedures.ts';

const texts = z.array(z.string());
export const identitySchema = z.object({
  names: texts,
  logins: texts,
  addresses: texts,
  phones: texts,
});
export type Identity = z.output<typeof identitySchema>;

export function together(...identities: Partial<Identity>[]): Identity {
  const all = (key: keyof Identity) =>
    [...new Set(identities.flatMap((one) => one[key] ?? []))].filter(Boolean);
  return {
    names: all('names'),
    logins: all('logins'),
    addresses: all('addresses'),
    phones: all('phones'),
  };
}

/** `personIds` are the person and those who were merged into them. */
export async function identityOf({ db }: Services, id: number) {
  const { people, addresses, contacts, phones } = await db.call(personIdentityGet, { id });
  const known = people.filter(({ login }) => !login.startsWith('~former.'));
  const identity = together(
    ...known.map(({ name, login, email, phone, upn, oidcName }) => ({
      names: [name],
      logins: [login],
      addresses: [email, login, upn ?? '', oidcName ?? ''].filter((one) => one.includes('@')),
      phones: [phone],
    })),
    {
      addresses: [...addresses, ...contacts].map(({ address }) => address),
      phones: phones.map(({ phone }) => phone),
    },
  );
  return { identity, personIds: people.map((person) => person.id) };
}

async function* othersThan({ db }: Services, personIds: number[]) {
  for (let afterId: number | undefined = 0; afterId !== undefined;) {
    const page: { people: NamedPerson[] } = await db.call(personNameList, { afterId });
    yield* page.people.filter(({ id }) => !personIds.includes(id));
    afterId = page.people.at(-1)?.id;
  }
}

/** Leaves out what someone else has too, and notes the longer names that hold the person's. */
async function compared(services: Services, identity: Identity, personIds: number[]) {
  const own = { ...identity, addresses: [] as string[] };
  for (const address of identity.addresses) {
    const ownerId = await addressOwnerId(services, address);
    if (ownerId === undefined || personIds.includes(ownerId)) own.addresses.push(address);
  }
  const findName = patterns.names(identity.names.filter(patterns.isFullName));
  const findAddress = patterns.addresses(own.addresses);
  const keys = identity.names.map(keyOf);
  const namesakes: NamedPerson[] = [];
  const spared = { names: [] as string[], addresses: [] as string[] };

  for await (const other of othersThan(services, personIds)) {
    if (keys.includes(keyOf(other.name))) namesakes.push(other);
    else if (findName(other.name).length > 0 && /^[\p{L}\p{M} .'’-]+$/u.test(other.name))
      spared.names.push(other.name);
    if (findAddress(other.email).length > 0) spared.addresses.push(other.email);
    own.logins = own.logins.filter((login) => login !== other.login);
    own.phones = own.phones.filter(
      (phone) => patterns.digitsOf(phone) !== patterns.digitsOf(other.phone),
    );
  }
  return { own, namesakes, spared };
}

export interface Finders {
  /** What can only mean this person. */
  anywhere: Finder;
  /** That, and what means them in a ticket that they took part in. */
  involved: Finder;
  /** That, and a name of one word, for the ticket's history. */
  history: Finder;
  namesakeIds: number[];
}

export async function findersOf(
  services: Services,
  identity: Identity,
  personIds: number[],
): Promise<Finders> {
  const { own, namesakes, spared } = await compared(services, identity, personIds);
  const full = own.names.filter(patterns.isFullName);
  const isShared = (name: string) => namesakes.some((other) => keyOf(other.name) === keyOf(name));
  // A login such as `alee` is made of the surname; `ann` and `finance` are words.
  const surnames = full.map((name) => keyOf(name).split(' ').at(-1) ?? '');
  const isDerived = (login: string) =>
    surnames.some((surname) => surname !== login && keyOf(login).includes(surname));
  const handles = [...own.logins, ...own.names].filter(
    (word) => patterns.isHandle(word) && !word.includes(' '),
  );
  const sharedHandle = (word: string) => patterns.names(full.filter(isShared))(word).length > 0;

  const anywhere = anyOf(
    patterns.addresses(own.addresses),
    patterns.phones(own.phones),
    patterns.mentions(own.logins),
    patterns.handles(handles.filter((word) => !sharedHandle(word))),
    patterns.names(full.filter((name) => !isShared(name))),
  );
  const involved = anyOf(
    anywhere,
    patterns.names(full.filter(isShared)),
    patterns.accounts(own.logins),
    patterns.handles(own.logins.filter(isDerived)),
  );
  const others = anyOf(patterns.names(spared.names), patterns.addresses(spared.addresses));
  return {
    anywhere: except(anywhere, others),
    involved: except(involved, others),
    history: except(anyOf(involved, patterns.labels(own.names)), others),
    namesakeIds: namesakes.map(({ id }) => id),
  };
}
