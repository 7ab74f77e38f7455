/** Mail addresses as they stand in headers and in text. They are compared whole, never as parts. */
import { domainToUnicode } from 'node:url';
import { caseless } from '../util/text.ts';

export interface Party {
  name: string;
  address: string;
}

const ADDRESS =
  /^[\p{L}\p{N}\p{M}.!#$%&'’*+/=?^_`{|}~-]+@[\p{L}\p{N}\p{M}_-]+(\.[\p{L}\p{N}\p{M}_-]+)*$/u;

/** The addresses in a header or a line of text, in order. */
export function addressesIn(text: string): string[] {
  return text
    .split(/[\s<>[\]():,;"：（）]+/)
    .filter((word) => word.includes('@') && word.length <= 260)
    .map((word) => word.replace(/^['‘*]+|['’*.]+$/g, ''))
    .filter((word) => ADDRESS.test(word));
}

/** The address of `Name <address>`, even where the name looks like one too. */
export function mailboxIn(text: string): string | undefined {
  const bracketed = text.match(/[<[][^<>[\]]*[>\]]/g)?.flatMap(addressesIn) ?? [];
  return bracketed[0] ?? addressesIn(text)[0];
}

/** A domain in the form in which it is compared: lower case, and not Punycode. */
export const domainKey = (domain: string) => domainToUnicode(domain) || caseless(domain);

export const domainOf = (address: string) => domainKey(address.slice(address.lastIndexOf('@') + 1));

/** The part before the `@` and any +tag, in lower case. */
export const localPartOf = (address: string) => caseless(address).replace(/(?<=.)[+@].*/, '');

/** The same for all the ways of writing to one mailbox. */
export const mailboxKey = (address: string) => `${localPartOf(address)}@${domainOf(address)}`;

/** Whether the address says that nobody reads what is sent to it. */
export function isNoReply(address: string): boolean {
  return /(^|[._-])(no|do[._-]?not|ne[._-]?pas)[._-]?(reply|repondre)([._\d-]|$)/.test(
    localPartOf(address),
  );
}
