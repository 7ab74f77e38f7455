import { loadLists } from '../lists/lists.ts';
import { addressOwnerId } from '../people/addresses.ts';
import type { Services } from '../services.ts';
import type { Ticket } from '../tickets/reading.ts';
import type { Panel } from '../web/panels.ts';
import { forwardedSender } from './quotes.ts';

/** Filing for someone else is a technician's power, so it waits for one who is signed in. */
export function forwardOffer(services: Services): Panel<Ticket> {
  return async (user, ticket) => {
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
}
