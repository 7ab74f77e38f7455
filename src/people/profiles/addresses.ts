/** A person has a main address, which the desk writes to, and may write from further ones. */
import type { Services } from '../../platform/services.ts';
import { caseless, clipped } from '../../platform/util/text.ts';
import { addressAdd, addressList, addressOwnerGet, type Origin } from './procedures.ts';

/** Besides the main one. */
export const MAX_ADDRESSES = 100;

export const addressKey = (address: string) => clipped(caseless(address), 600);

/** `Ann+vpn@example.com` is the mailbox `ann` at the domain `@example.com`. */
function partsOf(address: string) {
  const [, mailbox, domain] = /^([^+@]+)(?:\+[^@]*)?(@[^@]+)$/.exec(addressKey(address)) ?? [];
  return { mailbox, domain };
}

/** The key of an address without its +tag. */
export function bareKey(address: string): string {
  const { mailbox, domain } = partsOf(address);
  return mailbox && domain ? mailbox + domain : addressKey(address);
}

/** The ranges of keys that hold an address, and its mailbox with any +tag (at any domain). */
export function keyRanges(address: string) {
  const [key, { mailbox }] = [addressKey(address), partsOf(address)];
  const tagged = mailbox ? [{ low: `${mailbox}+`, high: `${mailbox},` }] : [];
  return [{ low: key, high: key }, ...tagged];
}

export async function addressOwnerId({ db }: Services, address: string) {
  if (!address) return undefined;
  const args = { addressKey: addressKey(address), ...partsOf(address) };
  return (await db.call(addressOwnerGet, args)).owner?.id;
}

/** All of a person's addresses as they are written, the main one first. */
export async function addressesOf({ db }: Services, personId: number): Promise<string[]> {
  const { addresses } = await db.call(addressList, { personId });
  return addresses.map(({ address }) => address);
}

/** Refuses with `email-taken` if anyone has exactly this address. */
export async function addAddress(
  { db }: Services,
  personId: number,
  address: string,
  origin: Origin = 'manager',
): Promise<void> {
  await db.call(addressAdd, { personId, address, addressKey: addressKey(address), origin });
}
