import { InvalidInput } from '../../platform/errors.ts';
import { t } from '../../platform/messages/message.ts';
import type { Services } from '../../platform/services.ts';
import { toId } from '../../platform/web/fields.ts';
import type { Actor } from '../../platform/web/user.ts';
import { changeTicket } from '../core/changes.ts';
import { remark } from '../core/history.ts';
import { findTicket, type Ticket } from '../core/reading.ts';
import { triageKinds } from './kinds.ts';
import { ticketLinkSet } from './procedures.ts';

const MAX_LINKS = 100;

/** The ticket whose number was typed, or the one that it was merged into. */
export async function otherThan(
  services: Services,
  by: Actor,
  ticket: Ticket,
  typed: string,
): Promise<Ticket> {
  const id = toId(typed.trim().replace(/^#/, ''));
  const other = id && (await findTicket(services, by, id));
  if (!other || !other.canWork)
    throw new InvalidInput({ other: t('Enter the number of a ticket in your queues') });
  if (other.mergedIntoId) return otherThan(services, by, ticket, String(other.mergedIntoId));
  if (other.id === ticket.id) throw new InvalidInput({ other: t('That is this ticket') });
  return other;
}

export async function setLink(
  services: Services,
  by: Actor,
  ticket: Ticket,
  otherId: number,
  linked: boolean,
) {
  if (linked && ticket.links.length >= MAX_LINKS)
    throw new InvalidInput({ other: t('A ticket has at most {max} links', { max: MAX_LINKS }) });
  await changeTicket(services, by, ticket.id, () => ({
    history: [remark(triageKinds(linked ? 'linked' : 'unlinked'), { aboutTicketId: otherId })],
    also: ({ db }) =>
      db.call(ticketLinkSet, { actorId: by.id, ticketId: ticket.id, otherId, linked }),
  }));
}
