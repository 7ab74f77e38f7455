/** Placing an order: it commits with its lines, its ticket, its approvals and their mail. */
import { z } from 'zod';
import { addressForm } from '../../people/profiles/details.ts';
import { personPreferencesSet, type Person } from '../../people/profiles/procedures.ts';
import { isRefusal } from '../../platform/db/database.ts';
import { InvalidInput } from '../../platform/errors.ts';
import { t } from '../../platform/messages/message.ts';
import type { Services } from '../../platform/services.ts';
import { Money } from '../../platform/util/money.ts';
import { shortened } from '../../platform/util/text.ts';
import { line, paragraphs, required } from '../../platform/web/fields.ts';
import { DESK } from '../../platform/web/user.ts';
import { askApproval } from '../../services/approvals/approvals.ts';
import { approverFor } from '../../services/approvals/approvers.ts';
import { loadLists } from '../../setup/lists/lists.ts';
import { fileTicket } from '../../tickets/core/filing.ts';
import { findOrders, totalOf } from './orders.ts';
import { orderCreate, productList, type CartLine, type Product } from './procedures.ts';
import { shopSettings } from './settings.ts';

export const MAX_QUANTITY = 99;
export const MAX_LINES = 50;

export const orderForm = z.object({
  reason: required(paragraphs(t('Reason'), 2000), t('Say what you need it for')),
  name: line(t('Name'), 201),
  ...addressForm.shape,
});

const deliveredForm = orderForm.extend({
  name: required(orderForm.shape.name, t('Enter the name to deliver to')),
  street: required(orderForm.shape.street, t('Enter the street')),
  postcode: required(orderForm.shape.postcode, t('Enter the postcode')),
  city: required(orderForm.shape.city, t('Enter the city')),
  country: required(orderForm.shape.country, t('Enter the country')),
});

export type Wanted = Omit<CartLine, 'seenPrice' | 'deleted'>;

export const needsAddress = (lines: Wanted[]) => lines.some(({ kind }) => kind === 'hardware');

export const orderFormFor = (lines: Wanted[]) => (needsAddress(lines) ? deliveredForm : orderForm);

export class OrderChanged extends InvalidInput {
  constructor() {
    super({ '': t('Your cart or a price has changed. Check the order, and place it again') }, 409);
  }
}

export async function findProduct({ db }: Services, id: number): Promise<Product | undefined> {
  return (await db.call(productList, { id, skip: 0, take: 1 })).products[0];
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

/** What an approver is shown: the reason, and what it would cost. */
export function questionOf(
  { config, languages }: Services,
  reason: string,
  lines: Wanted[],
): string {
  const money = new Money(config.CURRENCY);
  const bill = lines.map(({ quantity, name, price }) =>
    t('{quantity} × {name}: {amount}', { quantity, name, amount: money.shown(price * quantity) }),
  );
  const total = t('Total: {amount}', { amount: money.shown(totalOf(lines)) });
  return [reason, '', ...bill, total].map((words) => languages.standard.text(words)).join('\n');
}

/** An address for this one delivery does not replace the profile's. */
async function completeProfile({ db }: Services, requester: Person, address: Placing) {
  await db.call(personPreferencesSet, {
    ...requester,
    street: requester.street || address.street,
    postcode: requester.postcode || address.postcode,
    city: requester.city || address.city,
    country: requester.country || address.country,
  });
}

/** Returns the order's number; for a submission that was placed before, that order's. */
export async function placeOrder(
  services: Services,
  requester: Person,
  input: Placing,
): Promise<number> {
  const { lines, submission, name, street, postcode, city, country } = input;
  const delivery = needsAddress(lines) ? `${name}\n${street}\n${postcode} ${city}\n${country}` : '';
  const question = questionOf(services, input.reason, lines);
  const approvers = await approversOf(services, requester, lines);
  const { categoryId } = await shopSettings.read(services.db);
  const { standard } = services.languages;
  const subject = standard.text(t('Order: {products}', { products: lines.map((one) => one.name) }));

  try {
    await fileTicket(services, requester, {
      requester,
      subject: shortened(subject, 120),
      description: delivery
        ? `${question}\n\n${standard.text(t('Deliver to:'))}\n${delivery}`
        : question,
      categoryId: (await loadLists(services)).isOffered('category', categoryId) ? categoryId : null,
      async also(inside, { id: ticketId }) {
        const { order } = await inside.db.call(orderCreate, {
          ...input,
          requesterId: requester.id,
          ticketId,
          delivery,
          now: inside.now(),
        });
        if (delivery) await completeProfile(inside, requester, input);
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
