import type { Capability } from '../../platform/capability.ts';
import { t } from '../../platform/messages/message.ts';
import { MAX_ID } from '../../platform/web/fields.ts';
import { adminPlace } from '../../platform/web/site-map.ts';
import { DESK, EVERYONE } from '../../platform/web/user.ts';
import { cartRoutes } from './cart-routes.ts';
import { catalogueRoutes } from './catalogue-routes.ts';
import { checkoutRoutes } from './checkout-routes.ts';
import { shopKinds } from './kinds.ts';
import { orderRoutes } from './order-routes.ts';
import { findOrders } from './orders.ts';
import { orderPurge, shopAnonymise } from './procedures.ts';
import { productRoutes } from './product-routes.ts';
import { settingsRoutes } from './settings-routes.ts';
import { spendingReport } from './spending.ts';
import { orderTexts } from './texts.ts';
import { cancelOpenOrder, keepOrderNumber, orderPanel } from './tickets.ts';

export const shop: Capability = {
  routes: [productRoutes, catalogueRoutes, settingsRoutes, cartRoutes, checkoutRoutes, orderRoutes],
  texts: [orderTexts],
  anonymise: shopAnonymise,
  purge: orderPurge,
  panels: { ticketMain: orderPanel },
  report: spendingReport,
  kinds: [shopKinds],
  onTicketFinished: cancelOpenOrder,
  personData: async (services, requesterId) => ({
    orders: await findOrders(services, DESK, { requesterId, take: MAX_ID }),
  }),
  onTicketMerge: keepOrderNumber,
  places: [
    {
      path: '/shop',
      title: t('Shop'),
      description: t('Order equipment, software and access.'),
      icon: 'cart',
      roles: EVERYONE,
      menu: EVERYONE,
      section: 'shop',
      covers: /^\/(cart|orders)/,
    },
    {
      path: '/cart',
      title: t('Cart'),
      description: t('What you are about to order.'),
      icon: 'cart',
      roles: EVERYONE,
    },
    {
      path: '/orders',
      title: t('Orders'),
      description: t('What has been ordered, and where it stands.'),
      icon: 'cart',
      roles: EVERYONE,
    },
    adminPlace({
      path: '/admin/shop',
      title: t('Orders and approvals'),
      description: t('Which orders need approval, and from whom.'),
      icon: 'cart',
      group: 'rules',
    }),
  ],
};
