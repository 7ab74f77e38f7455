import { addressOwnerId } from '../../people/profiles/addresses.ts';
import { forwardedSender } from '../../platform/mail/quotes.ts';
import type { Panel } from '../../platform/web/panels.ts';
import { loadLists } from '../../setup/lists/lists.ts';
import type { Ticket } from '../../tickets/core/reading.ts';

/** Filing for someone else is a technician's power, so it waits for one who is signed in. */
export const forwardOffer: Panel<Ticket> = async (services, user, ticket) => {
  const first = ticket.events.at(-1);
  if (!ticket.canWork || first?.via !== 'mail' || first.kind !== 'filed') return undefined;
  const forwarder = (await loadLists(services, user)).workers.find(
    ({ id }) => id === ticket.requesterId,
  );
  const sender = forwarder && forwardedSender(first.body ?? '');
  return sender && (await addressOwnerId(services, sender.address)) !== forwarder.id
    ? { view: 'channels/inbound/forwarded', data: { ticket, sender } }
    : undefined;
};
