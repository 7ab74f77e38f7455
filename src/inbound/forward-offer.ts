import { loadLists } from '../lists/lists.ts';
import { forwardedSender } from '../mail/quotes.ts';
import { addressOwnerId } from '../people/addresses.ts';
import type { Ticket } from '../tickets/reading.ts';
import type { Panel } from '../web/panels.ts';

/** Filing for someone else is a technician's power, so it waits for one who is signed in. */
export const forwardOffer: Panel<Ticket> = async (services, user, ticket) => {
  const first = ticket.events.at(-1);
  if (!ticket.works || first?.via !== 'mail' || first.kind !== 'filed') return undefined;
  const forwarder = (await loadLists(services, user)).workers.find(
    ({ id }) => id === ticket.requesterId,
  );
  const sender = forwarder && forwardedSender(first.body ?? '');
  return sender && (await addressOwnerId(services, sender.address)) !== forwarder.id
    ? { view: 'inbound/forwarded', data: { ticket, sender } }
    : undefined;
};
