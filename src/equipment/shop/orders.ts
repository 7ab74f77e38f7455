/** An order after it is placed. Each step is a change to its ticket, and commits with that. */
import { z } from 'zod';
import { personById } from '../../people/profiles/people.ts';
import { mapRefusals } from '../../platform/db/database.ts';
import type { Args } from '../../platform/db/procedure.ts';
import { Forbidden, found, InvalidInput } from '../../platform/errors.ts';
import type { Services } from '../../platform/services.ts';
import { choice, day, line } from '../../platform/web/fields.ts';
import type { Actor } from '../../platform/web/user.ts';
import { changeTicket } from '../../tickets/core/changes.ts';
import { remark } from '../../tickets/core/history.ts';
import { assetByTag, readAsset, saveAsset } from '../assets/assets.ts';
import { ticketAssetSet } from '../assets/procedures.ts';
import {
  orderCancel,
  orderHandOut,
  orderList,
  type OrderLine,
  type OrderRow,
} from './procedures.ts';

export interface Order extends OrderRow {
  lines: OrderLine[];
  total: number;
  /** Where it stands, in words. */
  progress: string;
  /** Whether the reader can hand it out now. */
  ready: boolean;
}

export const totalOf = (lines: { price: number; quantity: number }[]) =>
  lines.reduce((sum, { price, quantity }) => sum + price * quantity, 0);

function progressOf({ state, approvalsPending }: OrderRow, lines: OrderLine[]): string {
  if (state !== 'open')
    return { fulfilled: 'Delivered', declined: 'Declined', cancelled: 'Cancelled' }[state];
  if (approvalsPending > 0) return 'Waiting for approval';
  return lines.some(({ handed }) => handed > 0) ? 'Partly delivered' : 'Being prepared';
}

export async function findOrders(
  { db }: Services,
  by: Actor,
  filter: Partial<Args<typeof orderList.params>>,
): Promise<Order[]> {
  const rows = (await db.call(orderList, { take: 1, toHandOut: false, ...filter, actorId: by.id }))
    .lines;
  return [...new Map(rows.map((row) => [row.id, row])).values()].map((order) => {
    const lines = rows.filter(({ id }) => id === order.id);
    const ready = order.canWork && order.state === 'open' && order.approvalsPending === 0;
    return { ...order, lines, ready, total: totalOf(lines), progress: progressOf(order, lines) };
  });
}

export async function readOrder(services: Services, by: Actor, id: number): Promise<Order> {
  return found((await findOrders(services, by, { id }))[0]);
}

const ENDED = {
  ended: { '': 'Someone else has just dealt with this. Look at where the order stands now' },
};

function openTicketOf({ state, progress, ticketId }: Order): number {
  if (state !== 'open' || !ticketId)
    throw new InvalidInput({ '': `This order is ${progress.toLowerCase()} already` }, 409);
  return ticketId;
}

export async function cancelOrder(services: Services, by: Actor, order: Order): Promise<void> {
  const cancelling = changeTicket(services, by, openTicketOf(order), (_ticket, lists) => ({
    statusId: lists.statusFor('closed'),
    history: [remark(`cancelled order ${order.id}`, { internal: false })],
    also: ({ db }) => db.call(orderCancel, order),
  }));
  await mapRefusals(ENDED, cancelling);
}

export const handOutForm = z.object({
  productId: choice('Choose a line of the order'),
  handed: z.coerce.number('Reload the order').int('Reload the order'),
  tag: line('asset tag', 60),
  serial: line('serial number', 100),
  warrantyEnd: day('warranty end'),
});

/** The asset with this tag, from stock; or a new one, if no asset has the tag. */
async function assetToHand(
  services: Services,
  by: Actor,
  item: OrderLine,
  input: z.output<typeof handOutForm>,
) {
  const known = await assetByTag(services, input.tag);
  const asset = known && (await readAsset(services, by, known.id));
  if (asset && asset.state !== 'stock')
    throw new InvalidInput(
      {
        '': `${asset.tag} is not in stock${asset.holderName ? `: ${asset.holderName} has it` : ''}`,
      },
      409,
    );
  const { serial, warrantyEnd, tag } = input;
  return { tag, type: item.category, model: item.name, serial, warrantyEnd, ...asset };
}

/** Hardware goes one piece at a time, each as an asset. The last piece resolves the ticket. */
export async function handOut(
  services: Services,
  by: Actor,
  id: number,
  input: z.output<typeof handOutForm>,
): Promise<void> {
  const handing = changeTicket(
    services,
    by,
    openTicketOf(await readOrder(services, by, id)),
    async (ticket, lists) => {
      const order = await readOrder(services, by, id);
      if (!order.canWork)
        throw new Forbidden('Only those who work this order’s ticket can hand it out.');
      if (ticket.holds > 0)
        throw new InvalidInput({ '': 'This order is still waiting for approval' }, 409);
      const item = found(order.lines.find(({ productId }) => productId === input.productId));
      if (item.handed !== input.handed || item.handed === item.quantity)
        throw new InvalidInput(ENDED.ended, 409);

      const sum = (of: 'handed' | 'quantity') =>
        order.lines.reduce((total, one) => total + one[of], 0);
      const tag = input.tag || `DH-${id}-${sum('handed') + 1}`;
      const asset =
        item.kind === 'hardware'
          ? await assetToHand(services, by, item, { ...input, tag })
          : undefined;
      const units = asset ? 1 : item.quantity - item.handed;
      const holder = found(await personById(services, order.requesterId));
      return {
        statusId:
          sum('handed') + units === sum('quantity') ? lists.statusFor('resolved') : undefined,
        history: [
          remark(`handed out ${item.name}${asset ? ` (${asset.tag})` : ''}`, { internal: false }),
        ],
        async also(inside) {
          await inside.db.call(orderHandOut, { ...item, id, units });
          if (!asset) return;
          const assetId = await saveAsset(inside, by, {
            ...asset,
            state: 'use',
            holderId: holder.id,
            locationId: holder.locationId,
          });
          await inside.db.call(ticketAssetSet, { ticketId: ticket.id, assetId, linked: true });
        },
      };
    },
  );
  await mapRefusals(ENDED, handing);
}
