import type { Request, Router } from 'express';
import { t } from '../../platform/messages/message.ts';
import type { Services } from '../../platform/services.ts';
import { allow } from '../../platform/web/access.ts';
import { idParam, toId } from '../../platform/web/fields.ts';
import { parse, submit, type Handler } from '../../platform/web/forms.ts';
import { PAGE_SIZE } from '../../platform/web/paging.ts';
import { actor, EVERYONE, isStaff, STAFF } from '../../platform/web/user.ts';
import { findApprovals } from '../../services/approvals/approvals.ts';
import { cancelOrder, findOrders, handOut, handOutForm, readOrder } from './orders.ts';

export function orderRoutes(router: Router, services: Services): void {
  const orderOf = (req: Request) => readOrder(services, actor(req), idParam(req));

  const list: Handler = async (req, res) => {
    const toHandOut = isStaff(actor(req)) && req.query.view !== 'mine';
    const filter = {
      toHandOut,
      requesterId: toHandOut ? null : actor(req).id,
      beforeId: toId(req.query.before),
      take: PAGE_SIZE + 1,
    };
    const orders = await findOrders(services, actor(req), filter);
    res.page('equipment/shop/orders', {
      toHandOut,
      orders: orders.slice(0, PAGE_SIZE),
      more: orders.length > PAGE_SIZE,
    });
  };

  const show: Handler = async (req, res) => {
    const order = await orderOf(req);
    const approvals = order.ticketId
      ? await findApprovals(services, actor(req), { ticketId: order.ticketId })
      : [];
    res.page('equipment/shop/order', { order, approvals });
  };

  const cancel: Handler = async (req, res) => {
    await cancelOrder(services, actor(req), await orderOf(req));
    res.go(`/orders/${idParam(req)}`, t('Order cancelled.'));
  };

  const deliver: Handler = async (req, res) => {
    const { id } = await orderOf(req);
    await handOut(services, actor(req), id, parse(handOutForm, req.body));
    res.go(`/orders/${id}`, t('Handed out.'));
  };

  const everyone = allow(EVERYONE);
  router
    .get('/orders', everyone, list)
    .get('/orders/:id', everyone, show)
    .post('/orders/:id/cancellation', everyone, submit(show, cancel))
    .post('/orders/:id/deliveries', allow(STAFF), submit(show, deliver));
}
