/** Decides which ticket a mail belongs to, and in whose name it may be written there. */
import { personById } from '../../people/profiles/people.ts';
import type { Person } from '../../people/profiles/procedures.ts';
import { mailboxKey } from '../../platform/mail/addresses.ts';
import type { Services } from '../../platform/services.ts';
import { caseless } from '../../platform/util/text.ts';
import { DESK, type Actor } from '../../platform/web/user.ts';
import { ticketTextsGet } from '../../tickets/core/procedures.ts';
import { findTicket, readTicket, type Ticket } from '../../tickets/core/reading.ts';
import { grantsIn, type Grant } from '../../tickets/mail/tokens.ts';
import { threadOf } from './incoming.ts';
import type { Answered } from './procedures.ts';
import type { Delivery } from './records.ts';
import { hasAccount, type Correspondent, type Senders } from './senders.ts';

export interface Placement {
  ticketId: number;
  by: Actor;
  kind: 'reply' | 'note';
  /** Whether the people whom it names may be copied in. */
  copies: boolean;
  /** A note that may well be the requester's answer, so the ticket no longer waits for one. */
  mayBeAnswer?: boolean;
  /** It answers the side conversation that this message began. */
  sideId?: number;
}

/** A token, with the ticket and the person that it stands for after any merges. */
interface Claim extends Grant {
  ticket: Ticket;
  ownerId: number;
}

export async function claimsIn(services: Services, text: string): Promise<Claim[]> {
  const claims: Claim[] = [];
  for (const grant of await grantsIn(services, text)) {
    const ticket = await readTicket(services, DESK, grant.ticketId);
    const ownerId = (await personById(services, grant.personId))?.mergedIntoId ?? grant.personId;
    // A number that was used again leads to a stranger's ticket, which the token's owner can't see.
    if (grant.numberOnly && !(await findTicket(services, { ...DESK, id: ownerId }, ticket.id)))
      continue;
    claims.push({ ...grant, ticket, ownerId });
  }
  return claims;
}

/** The people whom the mail's addresses could be, on this ticket. */
async function writersOn(services: Services, ticket: Ticket, named: (Correspondent | undefined)[]) {
  const parties = named.filter((one) => one !== undefined);
  const people = parties.map(({ person }) => person);
  // The address typed on a ticket speaks for its requester, unless it is someone else's own.
  const isContact = parties.some(
    ({ address, person }) =>
      !hasAccount(person) && mailboxKey(address) === mailboxKey(ticket.contactEmail),
  );
  const requester = isContact ? await personById(services, ticket.requesterId) : undefined;
  return [...people, requester].filter((one): one is Person => one?.active === true);
}

/** A technician sees many tickets, so their old token is believed only if the subject bears it out. */
function isBorneOut({ numberOnly, ticket }: Claim, { mail }: Delivery): boolean {
  const words = caseless([mail.subject, mail.text, mail.quoted].join(' '));
  return !numberOnly || words.includes(`] ${caseless(ticket.subject)}`);
}

/** Whoever was once sent its mail knows its Message-IDs, and could forge a way back in. */
async function hasLostReaders({ db }: Services, ticket: Ticket): Promise<boolean> {
  const { events } = await db.call(ticketTextsGet, { actorId: DESK.id, ticketId: ticket.id });
  return events.some(
    ({ kind, newValue }) => kind === 'queue' || (kind === 'follower' && !newValue),
  );
}

async function placeOn(
  services: Services,
  delivery: Delivery,
  senders: Senders,
  ticket: Ticket,
  claims: Claim[],
  /** It answers a person's mail, and so may have inherited that person's token. */
  answersPerson: boolean,
): Promise<Placement | undefined> {
  const place = (by: Actor, kind: Placement['kind'], copies = false) => ({
    ticketId: ticket.id,
    by,
    kind,
    copies,
  });
  const internal = claims.some((claim) => claim.internal);
  const { from, author, isForm } = senders;
  const claimsOf = (person: Person) => claims.filter(({ ownerId }) => ownerId === person.id);
  // Anyone can name a colleague in Reply-To, and those on a ticket see each other's tokens.
  const isOnTicket = from?.person && (await findTicket(services, from.person, ticket.id));
  const named = await writersOn(services, ticket, isOnTicket && !isForm ? [from] : [from, author]);
  const owners = named.filter((person) => claimsOf(person).length > 0);
  const writers = isForm ? named : await writersOn(services, ticket, [from]);
  const candidates = owners.length > 0 || (claims.length > 0 && !answersPerson) ? owners : writers;

  let namesTechnician = false;
  for (const writer of candidates) {
    const view = await findTicket(services, writer, ticket.id);
    if (!view) continue;
    const proven = owners.includes(writer);
    if (writer.id === ticket.requesterId && !internal) {
      const trusted = proven || (claims.length === 0 && !(await hasLostReaders(services, ticket)));
      return place(writer, 'reply', trusted && writer.id === from?.person?.id);
    }
    if (!view.canWork && !internal) return place(writer, 'reply');
    // A From header is easily forged, so a technician needs a token that was sent to them.
    if (view.canWork && proven) {
      const sure = claimsOf(writer).some((claim) => isBorneOut(claim, delivery));
      const isReply = sure && !internal && delivery.mail.nature === 'human';
      return place(writer, isReply ? 'reply' : 'note', isReply);
    }
    namesTechnician ||= view.canWork;
  }
  // Someone who was passed our mail, or names a technician: the team hears of it, and decides.
  if (claims.length === 0 && !namesTechnician) return undefined;
  const mayBeAnswer = !internal && claims.some(({ ownerId }) => ownerId === ticket.requesterId);
  return { ...place(DESK, 'note'), mayBeAnswer };
}

/** `answered` is the earlier mail to the desk that this one refers to. */
export async function placementOf(
  services: Services,
  delivery: Delivery,
  senders: Senders,
  answered: Answered[],
): Promise<Placement | undefined> {
  const { mail, queueId } = delivery;
  const claims = await claimsIn(services, threadOf(mail));
  const side = claims.find(({ sideId }) => sideId !== undefined);
  if (side)
    return { ticketId: side.ticket.id, by: DESK, kind: 'note', copies: false, sideId: side.sideId };

  const tickets = new Map(claims.map(({ ticket }) => [ticket.id, ticket]));
  // A mail to two queues made two tickets, and each copy of an answer goes to its own.
  const ownQueueFirst = [...answered.filter((one) => one.queueId === queueId), ...answered];
  for (const id of new Set(ownQueueFirst.map(({ ticketId }) => ticketId))) {
    const ticket = await readTicket(services, DESK, id);
    tickets.set(ticket.id, ticket);
  }

  const answersPerson = answered.some(({ messageId }) => messageId === mail.references[0]);
  for (const ticket of tickets.values()) {
    const own = claims.filter((claim) => claim.ticket.id === ticket.id);
    const placement = await placeOn(services, delivery, senders, ticket, own, answersPerson);
    if (placement) return placement;
  }
  return undefined;
}
