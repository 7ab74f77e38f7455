import type { Person } from '../../people/profiles/procedures.ts';
import type { Pager } from '../../platform/web/paging.ts';
import type { Names } from '../../platform/web/views.ts';
import type { Approval } from '../../services/approvals/procedures.ts';
import type { Lists } from '../../setup/lists/lists.ts';
import type { readCart } from './cart.ts';
import type { Order } from './orders.ts';
import type { OrderLine, Product } from './procedures.ts';

type Cart = Awaited<ReturnType<typeof readCart>>;

declare module '../../platform/web/views.ts' {
  interface Views {
    'equipment/shop/cart': Cart;
    'equipment/shop/changes': Cart;
    'equipment/shop/checkout': Cart & {
      person: Person;
      approvers: Person[];
      needsAddress: boolean;
    };
    'equipment/shop/edit': { product: Product | undefined; kinds: Names; lists: Lists };
    'equipment/shop/index': {
      products: Product[];
      query: { q: string; categoryId?: number | null };
      inCart: number;
      lists: Lists;
      pager: Pager;
    };
    'equipment/shop/lines': {
      lines: (Pick<OrderLine, 'name' | 'quantity' | 'price'> & { handed?: number })[];
      total: number;
    };
    'equipment/shop/order': { order: Order; approvals: Approval[] };
    'equipment/shop/orders': { orders: Order[]; toHandOut: boolean; more: boolean };
    'equipment/shop/panel': { order: Order };
    'equipment/shop/product': { product: Product; inCart: number; lists: Lists };
    'equipment/shop/progress': Order;
    'equipment/shop/settings': {
      threshold: number | null;
      fallback: string | undefined;
      categoryId: number | null;
      lists: Lists;
    };
    'equipment/shop/tabs': { at: string; inCart?: number };
  }
}
