/** What an order means for its ticket. */
import { t } from '../../platform/messages/message.ts';
import type { Services } from '../../platform/services.ts';
import type { Panel } from '../../platform/web/panels.ts';
import { viaValues } from '../../tickets/core/history.ts';
import { hasRelation, type Ticket } from '../../tickets/core/reading.ts';
import type { Finishing, Merge, MergePart } from '../../tickets/hooks.ts';
import { shopKinds } from './kinds.ts';
import { findOrders } from './orders.ts';
import { ticketOrderCancel, ticketOrderGet } from './procedures.ts';

export const orderPanel: Panel<Ticket> = async (services, viewer, ticket) => {
  if (!hasRelation(ticket, 'order')) return undefined;
  const { order: known } = await services.db.call(ticketOrderGet, { ticketId: ticket.id });
  const [order] = known ? await findOrders(services, viewer, known) : [];
  return order && { view: 'equipment/shop/panel', data: { order } };
};

export async function cancelOpenOrder({ db, now }: Services, { by, ticket, via }: Finishing) {
  if (!hasRelation(ticket, 'order')) return;
  const { kind } = shopKinds('order-ended');
  await db.call(ticketOrderCancel, {
    actorId: by.id,
    ticketId: ticket.id,
    ...viaValues(via),
    kind,
    now: now(),
  });
}

export function keepOrderNumber(_services: Services, { source }: Merge): MergePart {
  return hasRelation(source, 'order')
    ? { obstacle: t('Ticket {id} has an order, which must keep its number', { id: source.id }) }
    : {};
}
