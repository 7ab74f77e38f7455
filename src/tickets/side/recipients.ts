/** Whom a mail of a side conversation goes to. */
import { personByEmail } from '../../people/profiles/people.ts';
import { registered } from '../../platform/capability.ts';
import { InvalidInput } from '../../platform/errors.ts';
import { addressesIn, isNoReply, mailboxKey } from '../../platform/mail/addresses.ts';
import { t, type Message } from '../../platform/messages/message.ts';
import type { Services } from '../../platform/services.ts';
import { shortened } from '../../platform/util/text.ts';
import type { Ticket } from '../core/reading.ts';
import type { Envelope } from './conversations.ts';

export const MAX_SIDE_RECIPIENTS = 10;

const refusal = (to: Message) => new InvalidInput({ to });

/** One of `Name <address>` or bare addresses. It stays whole if it is unclear which address is meant. */
function wordsIn(entry: string): string[] {
  const [, name = '', address] = /^([^<>]*)<(?:mailto:)?([^<>]*)>\s*$/i.exec(entry) ?? [];
  if (address === undefined) return entry.split(/\s+/).filter(Boolean);
  const isClear = addressesIn(name).every((one) => one.toLowerCase() === address.toLowerCase());
  return [(isClear ? address : entry).trim()];
}

/** Takes what mail programs copy: `bo@example.com, Lee, Ann <ann@example.com>; "Cy" <cy@example.com>`. */
function addressesTyped(to: string): string[] {
  const entries = to
    .replace(/"[^"]*"\s*</g, '<')
    .split(/;|(?<=>)/)
    .flatMap((part) => {
      const pieces = part.split(',');
      // A comma in a name parts nothing.
      const nameAt = part.endsWith('>')
        ? pieces.slice(0, -1).findLastIndex((piece) => piece.includes('@')) + 1
        : pieces.length;
      return [...pieces.slice(0, nameAt), pieces.slice(nameAt).join()];
    });
  const words = entries.flatMap(wordsIn);
  const odd = words.find((word) => word.length > 254 || addressesIn(word)[0] !== word);
  if (odd !== undefined)
    throw refusal(t('“{text}” is not a mail address', { text: shortened(odd, 60) }));
  return [...new Map(words.map((word) => [word.toLowerCase(), word])).values()];
}

export async function recipientsOf(services: Services, ticket: Ticket, to: string) {
  const addresses = addressesTyped(to);
  if (addresses.length === 0) throw refusal(t('Enter a mail address'));
  if (addresses.length > MAX_SIDE_RECIPIENTS)
    throw refusal(t('A mail can go to {max} addresses', { max: MAX_SIDE_RECIPIENTS }));
  const own = await Promise.all(registered(services, 'ownAddresses').map((list) => list(services)));
  for (const address of addresses) {
    const isSame = (other: string) => mailboxKey(other) === mailboxKey(address);
    if (own.flat().some(isSame))
      throw refusal(
        t('{address} is this desk’s own. Write a note, or move the ticket', { address }),
      );
    const isRequester =
      isSame(ticket.contactEmail) ||
      (await personByEmail(services, address))?.id === ticket.requesterId;
    if (isRequester)
      throw refusal(t('{address} is the requester’s. Write them a reply instead', { address }));
  }
  return addresses;
}

/**
 * Whoever wrote or was written to last. It passes over a receipt, whose sender reads nothing, and a
 * mail from one of `ours`, who answered the supplier and copied the desk in.
 */
export function answeredIn(envelopes: Envelope[], ours: string[]): string[] {
  const keys = new Set(ours.map(mailboxKey));
  const isAnswerable = (address: string) => !isNoReply(address) && !keys.has(mailboxKey(address));
  const lists = envelopes.map(({ addresses, from }) =>
    from ? addresses.filter(isAnswerable) : addresses,
  );
  return lists.findLast(({ length }) => length > 0) ?? [];
}
