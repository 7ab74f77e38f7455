/** Decides which ticket a mail belongs to, and in whose name it may be written there. */
import { found } from '../errors.ts';
import { personById } from '../people/people.ts';
import type { Person } from '../people/procedures.ts';
import type { Services } from '../services.ts';
import { caseless } from '../text.ts';
import type { Grant } from '../tickets/mail-tokens.ts';
import { findTicket, readTicket } from '../tickets/reading.ts';
import { DESK, type Actor } from '../web/user.ts';
import type { Incoming } from './reading.ts';

export interface Placement {
  ticketId: number;
  by: Actor;
  kind: 'reply' | 'note';
  /** Whether the people in its Cc become followers. */
  copies: boolean;
}

/** `answered` are the tickets of earlier mail to the desk that this one refers to. */
export async function placementOf(
  services: Services,
  mail: Incoming,
  sender: Person | undefined,
  grants: Grant[],
  answered: number[],
): Promise<Placement | undefined> {
  for (const number of new Set([...grants.map(({ ticketId }) => ticketId), ...answered])) {
    if (!(await findTicket(services, DESK, number))) continue;
    const ticket = await readTicket(services, DESK, number);
    const own = grants.filter(({ ticketId }) => ticketId === number);
    const internal = own.some((grant) => grant.internal);
    const place = (by: Actor, kind: Placement['kind'], copies = false) => ({
      ticketId: ticket.id,
      by,
      kind,
      copies,
    });

    const isRequester =
      sender?.id === ticket.requesterId ||
      caseless(mail.from?.address ?? '') === caseless(ticket.contactEmail);
    const requester = isRequester
      ? found(await personById(services, ticket.requesterId))
      : undefined;
    if (requester?.active && !internal) return place(requester, 'reply', true);

    // A From header is easily forged, so a technician needs a token that was sent to them.
    const view = sender && (await findTicket(services, sender, ticket.id));
    const proven = own.some(({ personId }) => personId === sender?.id);
    if (sender && view?.works && proven)
      return place(sender, internal ? 'note' : 'reply', !internal);
    if (sender && view && !view.works && !internal) return place(sender, 'reply');

    // Someone who was passed our mail, or names a technician: the team hears of it, and decides.
    if (own.length > 0 || view?.works) return place(DESK, 'note');
  }
  return undefined;
}
