/** Copies in the people whom a mail names, and says in the history who was left out. */
import { contactFor } from '../../people/profiles/contacts.ts';
import { isNoReply, mailboxKey } from '../../platform/mail/addresses.ts';
import type { Services } from '../../platform/services.ts';
import { counted } from '../../platform/util/text.ts';
import { DESK } from '../../platform/web/user.ts';
import { remark } from '../../tickets/core/history.ts';
import { MAX_FOLLOWERS } from '../../tickets/core/outcome.ts';
import type { Follower, HistoryEntry } from '../../tickets/core/procedures.ts';
import type { Correspondent, Senders } from './senders.ts';

/** As many whole addresses as fit in a line of history. */
const LINE_LENGTH = 300;

function linesOf(addresses: string[]): string[] {
  const lines: string[] = [];
  for (const address of addresses) {
    const longer = `${lines.at(-1)}, ${address}`;
    if (lines.length > 0 && longer.length <= LINE_LENGTH) lines[lines.length - 1] = longer;
    else lines.push(address);
  }
  return lines;
}

function obstacleTo({ address, person, rule, welcome }: Correspondent): string | undefined {
  if (person && !person.active) return 'deactivated';
  if (!welcome) return rule ? 'blocked' : 'outside the organisation';
  return isNoReply(address) ? 'takes no mail' : undefined;
}

export interface Copying {
  followers: Follower[];
  history: HistoryEntry[];
}

/** `refusal` says why this mail may copy nobody in. */
export async function copyIn(
  services: Services,
  { replyTo, recipients, beyond }: Senders,
  ticket: { requesterId: number; followers: Follower[]; contactEmail?: string },
  refusal?: string,
): Promise<Copying> {
  const followers = new Map(ticket.followers.map((one) => [one.id, one]));
  const isOnTicket = (id = 0) => id === ticket.requesterId || followers.has(id);
  const leftOut = new Map<string, string[]>();
  for (const party of [...replyTo, ...recipients]) {
    const isContact = mailboxKey(party.address) === mailboxKey(ticket.contactEmail ?? '');
    if (isContact || isOnTicket(party.person?.id)) continue;
    const full = followers.size >= MAX_FOLLOWERS;
    const why =
      refusal ?? obstacleTo(party) ?? (full ? `a ticket can have ${MAX_FOLLOWERS}` : undefined);
    if (why) {
      leftOut.set(why, [...(leftOut.get(why) ?? []), party.address]);
    } else {
      const person = party.person ?? (await contactFor(services, party));
      if (!isOnTicket(person.id)) followers.set(person.id, person);
    }
  }

  const lines = [...leftOut].flatMap(([why, addresses]) =>
    linesOf(addresses).map((line) => `did not copy in ${line} (${why})`),
  );
  if (beyond > 0)
    lines.push(`did not copy in ${counted(beyond, 'more address', 'more addresses')}`);
  return {
    followers: [...followers.values()],
    history: lines.map((words) => remark(words, { internal: false, name: DESK.name })),
  };
}
