/** An order after it is placed. Each step is a change to its ticket, and commits with that. */
import { z } from 'zod';
import { personById } from '../../people/profiles/people.ts';
import { mapRefusals } from '../../platform/db/database.ts';
import type { Args } from '../../platform/db/procedure.ts';
import { Forbidden, found, InvalidInput } from '../../platform/errors.ts';
import { t, type Message } from '../../platform/messages/message.ts';
import { packed } from '../../platform/messages/records.ts';
import type { Services } from '../../platform/services.ts';
import { choice, day, line } from '../../platform/web/fields.ts';
import type { Actor } from '../../platform/web/user.ts';
import { changeTicket } from '../../tickets/core/changes.ts';
import { remark } from '../../tickets/core/history.ts';
import { assetByTag, readAsset, saveAsset } from '../assets/assets.ts';
import { ticketAssetSet } from '../assets/procedures.ts';
import { shopKinds } from './kinds.ts';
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
  progress: Message;
  /** Whether the reader can hand it out now. */
  ready: boolean;
}

export const totalOf = (lines: { price: number; quantity: number }[]) =>
  lines.reduce((sum, { price, quantity }) => sum + price * quantity, 0);

/** Where an order stands, and what is said to someone who then can't change it. */
const STAGES = {
  waiting: [t('Waiting for approval'), t('This order is waiting for approval already')],
  preparing: [t('Being prepared'), t('This order is being prepared already')],
  partial: [t('Partly delivered'), t('This order is partly delivered already')],
  fulfilled: [t('Delivered'), t('This order is delivered already')],
  declined: [t('Declined'), t('This order is declined already')],
  cancelled: [t('Cancelled'), t('This order is cancelled already')],
} as const;

function stageOf({ state, approvalsPending }: OrderRow, lines: OrderLine[]) {
  if (state !== 'open') return STAGES[state];
  if (approvalsPending > 0) return STAGES.waiting;
  return lines.some(({ handed }) => handed > 0) ? STAGES.partial : STAGES.preparing;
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
    const [progress] = stageOf(order, lines);
    return { ...order, lines, ready, total: totalOf(lines), progress };
  });
}

export async function readOrder(services: Services, by: Actor, id: number): Promise<Order> {
  return found((await findOrders(services, by, { id }))[0]);
}

const ENDED = {
  ended: { '': t('Someone else has just dealt with this. Look at where the order stands now') },
};

function openTicketOf(order: Order): number {
  if (order.state === 'open' && order.ticketId) return order.ticketId;
  const [, refusal] = stageOf(order, order.lines);
  throw new InvalidInput({ '': refusal }, 409);
}

export async function cancelOrder(services: Services, by: Actor, order: Order): Promise<void> {
  const cancelling = changeTicket(services, by, openTicketOf(order), (_ticket, lists) => ({
    statusId: lists.statusFor('closed'),
    history: [remark(shopKinds('order-cancelled', { id: order.id }), { internal: false })],
    also: ({ db }) => db.call(orderCancel, order),
  }));
  await mapRefusals(ENDED, cancelling);
}

const RELOAD = packed(t('Reload the order'));

export const handOutForm = z.object({
  productId: choice(t('Choose a line of the order')),
  handed: z.coerce.number(RELOAD).int(RELOAD),
  tag: line(t('Asset tag'), 60),
  serial: line(t('Serial number'), 100),
  warrantyEnd: day(t('Warranty end')),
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
  if (asset && asset.state !== 'stock') {
    const { tag, holderName } = asset;
    const problem = holderName
      ? t('{tag} is not in stock: {holderName} has it', { tag, holderName })
      : t('{tag} is not in stock', { tag });
    throw new InvalidInput({ '': problem }, 409);
  }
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
        throw new Forbidden(t('Only those who work this order’s ticket can hand it out.'));
      if (ticket.holds > 0)
        throw new InvalidInput({ '': t('This order is still waiting for approval') }, 409);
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
      const handed = asset
        ? shopKinds('order-handed-asset', { product: item.name, tag: asset.tag })
        : shopKinds('order-handed', { product: item.name });
      return {
        statusId:
          sum('handed') + units === sum('quantity') ? lists.statusFor('resolved') : undefined,
        history: [remark(handed, { internal: false })],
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
