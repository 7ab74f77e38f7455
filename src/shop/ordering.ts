/** Placing an order: it commits with its lines, its ticket, its approvals and their mail. */
import { z } from 'zod';
import { approverFor, askApproval } from '../approvals/approvals.ts';
import { isRefusal } from '../db/database.ts';
import { found, InvalidInput } from '../errors.ts';
import { loadLists } from '../lists/lists.ts';
import { Money } from '../money.ts';
import { addressForm } from '../people/details.ts';
import { personPreferencesSet, type Person } from '../people/procedures.ts';
import type { Services } from '../services.ts';
import { shortened } from '../text.ts';
import { fileTicket } from '../tickets/filing.ts';
import { line, paragraphs, required } from '../web/fields.ts';
import { DESK } from '../web/user.ts';
import { findOrders, totalOf } from './orders.ts';
import { orderCreate, productList, type CartLine, type Product } from './procedures.ts';
import { shopSettings } from './settings.ts';

export const MOST_EACH = 99;
export const MOST_LINES = 50;

const { street, postcode, city, country } = addressForm.shape;
export const orderForm = z.object({
  reason: required(paragraphs('reason', 2000), 'Say what you need it for'),
  name: required(line('name', 201), 'Enter the name to deliver to'),
  street: required(street, 'Enter the street'),
  postcode: required(postcode, 'Enter the postcode'),
  city: required(city, 'Enter the city'),
  country: required(country, 'Enter the country'),
});

export type Wanted = Omit<CartLine, 'seenPrice' | 'deleted'>;

export class OrderChanged extends InvalidInput {
  constructor() {
    super({ '': 'Your cart or a price has changed. Check the order, and place it again' }, 409);
  }
}

export async function readProduct({ db }: Services, id: number): Promise<Product> {
  return found((await db.call(productList, { id, skip: 0, take: 1 })).products[0]);
}

/** Everyone whose approval these lines need. */
export async function approversOf(
  services: Services,
  requester: Person,
  lines: Wanted[],
): Promise<Person[]> {
  const { threshold } = await shopSettings.read(services.db);
  const named = lines
    .filter(({ needsApproval }) => needsApproval)
    .map(({ approverId }) => approverId);
  if (threshold !== null && totalOf(lines) > threshold) named.push(null);
  const approvers = new Map<number, Person>();
  for (const id of new Set(named)) {
    const person = await approverFor(services, requester, [requester.id], id);
    approvers.set(person.id, person);
  }
  return [...approvers.values()];
}

interface Placing extends z.output<typeof orderForm> {
  lines: Wanted[];
  submission: string;
  fromCart: boolean;
}

/** Returns the order's number; for a submission that was placed before, that order's. */
export async function placeOrder(
  services: Services,
  requester: Person,
  input: Placing,
): Promise<number> {
  const { lines, submission, name, street, postcode, city, country } = input;
  const money = new Money(services.config.CURRENCY);
  const delivery = [name, street, `${postcode} ${city}`, country].join('\n');
  const question = [
    input.reason,
    [
      ...lines.map((one) => `${one.quantity} × ${one.name}: ${money.shown(totalOf([one]))}`),
      `Total: ${money.shown(totalOf(lines))}`,
    ].join('\n'),
  ].join('\n\n');
  const approvers = await approversOf(services, requester, lines);
  const { categoryId } = await shopSettings.read(services.db);

  try {
    await fileTicket(services, requester, {
      requester,
      subject: shortened(`Order: ${lines.map((one) => one.name).join(', ')}`, 120),
      description: `${question}\n\nDeliver to:\n${delivery}`,
      categoryId: (await loadLists(services)).isOffered('category', categoryId) ? categoryId : null,
      async also(inside, { id: ticketId }) {
        const { order } = await inside.db.call(orderCreate, {
          ...input,
          requesterId: requester.id,
          ticketId,
          delivery,
          now: inside.now(),
        });
        // An address for this one delivery does not replace the profile's.
        await inside.db.call(personPreferencesSet, {
          ...requester,
          street: requester.street || street,
          postcode: requester.postcode || postcode,
          city: requester.city || city,
          country: requester.country || country,
        });
        for (const approver of approvers)
          await askApproval(inside, DESK, ticketId, { approver, question, orderId: order.id });
      },
    });
  } catch (error) {
    if (!isRefusal(error, 'changed')) throw error;
  }
  const [placed] = await findOrders(services, requester, { submission });
  if (!placed) throw new OrderChanged();
  return placed.id;
}
