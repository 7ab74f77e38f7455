import { searchShape } from '../../people/profiles/procedures.ts';
import {
  bigint,
  bool,
  ids,
  int,
  many,
  maybe,
  one,
  optional,
  procedure,
  table,
  text,
  time,
  word,
  type Row,
} from '../../platform/db/procedure.ts';
import { t } from '../../platform/messages/message.ts';
import { textChange, textPage, ticketTextRange } from '../../platform/texts.ts';
import { viaShape } from '../../tickets/core/procedures.ts';

export const KINDS = {
  hardware: t('Hardware'),
  software: t('Software'),
  access: t('Access'),
} as const;
export type Kind = keyof typeof KINDS;
export type OrderState = 'open' | 'fulfilled' | 'declined' | 'cancelled';

const name = text(100);
const kind = word<Kind>();
const approval = { needsApproval: bool, approverId: optional(int) };
const details = { categoryId: int, kind, name, description: text(2000), price: int, ...approval };
const product = {
  id: int,
  ...details,
  approverLogin: optional(text(200)),
  pictureId: optional(int),
  total: int,
};
const line = { productId: int, quantity: int, price: int };
const cartLine = {
  ...line,
  name,
  kind,
  seenPrice: int,
  ...approval,
  pictureId: optional(int),
  deleted: bool,
};
const orderLine = { ...line, name, kind, category: name, handed: int };
const order = {
  id: int,
  requesterId: int,
  requesterName: text(201),
  ticketId: optional(int),
  state: word<OrderState>(),
  delivery: text(700),
  createdAt: time,
  canWork: bool,
  approvalsPending: int,
};

export type Product = Row<typeof product>;
export type CartLine = Row<typeof cartLine>;
export type OrderLine = Row<typeof orderLine>;
export type OrderRow = Row<typeof order>;

export const productList = procedure(
  'product_list',
  { id: optional(int), categoryId: optional(int), ...searchShape, skip: int, take: int },
  { products: many(product) },
);

export const productSave = procedure(
  'product_save',
  { id: optional(int), ...details, searchKey: text(2400), newPicture: bool },
  { product: one({ id: int }) },
);

export const productDelete = procedure('product_delete', { id: int });

export const cartGet = procedure('cart_get', { personId: int }, { lines: many(cartLine) });

export const cartSet = procedure('cart_set', {
  personId: int,
  productId: int,
  quantity: int,
  adds: bool,
  maxEach: int,
  maxLines: int,
});

export const orderCreate = procedure(
  'order_create',
  {
    requesterId: int,
    ticketId: int,
    submission: text(64),
    delivery: order.delivery,
    fromCart: bool,
    lines: table('line_list', line),
    now: time,
  },
  { order: one({ id: int }) },
);

export const orderList = procedure(
  'order_list',
  {
    actorId: int,
    id: optional(int),
    submission: optional(text(64)),
    requesterId: optional(int),
    toHandOut: bool,
    beforeId: optional(int),
    take: int,
  },
  { lines: many({ ...order, ...orderLine }) },
);

export const orderCancel = procedure('order_cancel', { id: int });

export const orderHandOut = procedure('order_hand_out', {
  id: int,
  productId: int,
  handed: int,
  units: int,
});

export const spendingGet = procedure(
  'spending_get',
  { from: time, before: time },
  { sums: many({ department: name, category: name, spent: bigint, promised: bigint }) },
);

export const ticketOrderCancel = procedure('ticket_order_cancel', {
  actorId: int,
  ticketId: int,
  ...viaShape,
  kind: text(30),
  now: time,
});

export const ticketOrderGet = procedure(
  'ticket_order_get',
  { ticketId: int },
  { order: maybe({ id: int }) },
);

export const orderPurge = procedure('order_purge', { ticketIds: ids });

export const shopAnonymise = procedure('shop_anonymise', { personIds: ids });

export const orderTextList = procedure('order_text_list', ticketTextRange, textPage);

export const orderTextRewrite = procedure('order_text_rewrite', textChange);
