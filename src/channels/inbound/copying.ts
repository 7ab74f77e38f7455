/** Copies in the people whom a mail names, and says in the history who was left out. */
import { contactFor } from '../../people/profiles/contacts.ts';
import { isNoReply, mailboxKey } from '../../platform/mail/addresses.ts';
import type { Services } from '../../platform/services.ts';
import { remark } from '../../tickets/core/history.ts';
import { MAX_FOLLOWERS } from '../../tickets/core/outcome.ts';
import type { Follower, HistoryEntry } from '../../tickets/core/procedures.ts';
import { inboundKinds } from './kinds.ts';
import type { Correspondent, Senders } from './senders.ts';

/** As many whole addresses as make a readable line of history. */
const LINE_LENGTH = 300;

function linesOf(addresses: string[]): string[][] {
  const lines: string[][] = [];
  for (const address of addresses) {
    const last = lines.at(-1);
    if (last && [...last, address].join(', ').length <= LINE_LENGTH) last.push(address);
    else lines.push([address]);
  }
  return lines;
}

type Obstacle = 'deactivated' | 'blocked' | 'outside' | 'no-reply' | 'full' | 'unproven';

function obstacleTo({ address, person, rule, welcome }: Correspondent): Obstacle | undefined {
  if (person && !person.active) return 'deactivated';
  if (!welcome) return rule ? 'blocked' : 'outside';
  return isNoReply(address) ? 'no-reply' : undefined;
}

const uncopied = (why: Obstacle, addresses: string[]) =>
  why === 'full'
    ? inboundKinds('uncopied-full', { addresses, max: MAX_FOLLOWERS })
    : inboundKinds(`uncopied-${why}`, { addresses });

export interface Copying {
  followers: Follower[];
  history: HistoryEntry[];
}

/** A mail that is not `proven` to be its author's may copy nobody in. */
export async function copyIn(
  services: Services,
  { replyTo, recipients, beyond }: Senders,
  ticket: { requesterId: number; followers: Follower[]; contactEmail?: string },
  proven = true,
): Promise<Copying> {
  const followers = new Map(ticket.followers.map((one) => [one.id, one]));
  const isOnTicket = (id = 0) => id === ticket.requesterId || followers.has(id);
  const leftOut = new Map<Obstacle, string[]>();
  for (const party of [...replyTo, ...recipients]) {
    const isContact = mailboxKey(party.address) === mailboxKey(ticket.contactEmail ?? '');
    if (isContact || isOnTicket(party.person?.id)) continue;
    const full = followers.size >= MAX_FOLLOWERS;
    const why = proven ? (obstacleTo(party) ?? (full ? 'full' : undefined)) : 'unproven';
    if (why) {
      leftOut.set(why, [...(leftOut.get(why) ?? []), party.address]);
    } else {
      const person = party.person ?? (await contactFor(services, party));
      if (!isOnTicket(person.id)) followers.set(person.id, person);
    }
  }

  const lines = [...leftOut].flatMap(([why, addresses]) =>
    linesOf(addresses).map((line) => uncopied(why, line)),
  );
  if (beyond > 0) lines.push(inboundKinds('uncopied-more', { count: beyond }));
  return {
    followers: [...followers.values()],
    history: lines.map((line) => remark(line, { internal: false })),
  };
}
