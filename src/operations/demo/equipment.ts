import { saveAsset } from '../../equipment/assets/assets.ts';
import { questionOf } from '../../equipment/shop/ordering.ts';
import {
  orderCreate,
  productList,
  productSave,
  type Kind,
} from '../../equipment/shop/procedures.ts';
import type { Person } from '../../people/profiles/procedures.ts';
import { found } from '../../platform/errors.ts';
import { attachFiles } from '../../platform/files/files.ts';
import { changingSetup, type Services } from '../../platform/services.ts';
import { Money } from '../../platform/util/money.ts';
import { folded } from '../../platform/util/text.ts';
import { DESK } from '../../platform/web/user.ts';
import { askApproval } from '../../services/approvals/approvals.ts';
import { loadLists } from '../../setup/lists/lists.ts';
import { addDrawing } from './pictures.ts';
import type { OpenTicket } from './tickets.ts';

/** Name, category, kind, price, description, and an outline to draw as its picture. */
const PRODUCTS: [string, number, Kind, number, string, string][] = [
  [
    'Laptop, 14 inch',
    0,
    'hardware',
    1149,
    '16 GB of memory, a 512 GB disk and a day’s battery. It comes set up for you.',
    'M5 6h14v9H5zM2.5 18h19',
  ],
  [
    'Monitor, 27 inch',
    1,
    'hardware',
    279,
    'One USB-C cable carries the picture and charges your laptop.',
    'M3 5h18v11H3zM12 16v3M8 19h8',
  ],
  [
    'Headset',
    1,
    'hardware',
    89,
    'Wireless, with a microphone that leaves out the office.',
    'M5 17v-5a7 7 0 0 1 14 0v5M5 13h3v6H5zM16 13h3v6h-3z',
  ],
  [
    'Diagram editor',
    2,
    'software',
    120,
    'A licence for one year.',
    'M4 5h6v5H4zM14 14h6v5h-6zM7 10v6.5h7',
  ],
];

/** `about` finds the story that an order suits. */
const ORDERS = [
  {
    product: 'Laptop, 14 inch',
    about: /new colleague|monthly update|VPN/,
    reason: 'There is no spare laptop in the store room.',
  },
  { product: 'Monitor, 27 inch', about: /monitor/, reason: 'My left monitor stays black.' },
];

export async function addAssets(services: Services, by: Person, holders: Person[]): Promise<void> {
  for (const [at, { id, locationId }] of holders.entries()) {
    const details = {
      tag: `PC-0${400 + at}`,
      type: 'Computers',
      model: 'Laptop, 13 inch',
      serial: `PF${7_310_042 + at * 913}`,
      warrantyEnd: '',
    };
    await saveAsset(services, by, { ...details, holderId: id, locationId, state: 'use' });
  }
}

export async function addProducts(services: Services, manager: Person): Promise<void> {
  const shelves = (await loadLists(services)).all('shelf');
  const unit = 10 ** new Money(services.config.CURRENCY).digits;

  for (const [name, shelf, kind, price, description, outline] of PRODUCTS) {
    const pictureId = await addDrawing(services, manager, name, outline);
    const details = {
      name,
      kind,
      description,
      categoryId: found(shelves[shelf]).id,
      price: price * unit,
      needsApproval: price > 500,
    };
    await changingSetup(services, async (tx) => {
      const { product } = await tx.call(productSave, {
        ...details,
        searchKey: folded(`${name} ${description}`),
        newPicture: false,
      });
      await attachFiles(tx, manager.id, [pictureId], 'product', product.id);
    });
  }
}

/** Each order joins a ticket that is there, so that the desk has as many as were asked for. */
export async function addOrders(services: Services, approver: Person, open: OpenTicket[]) {
  const { db, now } = services;
  const { products } = await db.call(productList, { skip: 0, take: PRODUCTS.length });
  let free = open;

  for (const { product: name, about, reason } of ORDERS) {
    const ticket = free.findLast(({ story }) => about.test(story.description)) ?? free.at(-1);
    if (!ticket) return;
    free = free.filter((other) => other !== ticket);

    const product = found(products.find((one) => one.name === name));
    const lines = [{ ...product, productId: product.id, quantity: 1 }];
    const { order } = await db.call(orderCreate, {
      requesterId: ticket.requester.id,
      ticketId: ticket.id,
      submission: `demo-${ticket.id}`,
      delivery: `${ticket.requester.name}\n12 Harbour Road\nLS1 4AP Leeds\nUnited Kingdom`,
      fromCart: false,
      lines,
      now: now(),
    });
    if (!product.needsApproval) continue;
    await askApproval(services, DESK, ticket.id, {
      // Without an address nothing is put in the outbox.
      approver: { ...approver, email: '' },
      question: questionOf(services, reason, lines),
      orderId: order.id,
    });
  }
}
