import type { Router } from 'express';
import { t } from '../../platform/messages/message.ts';
import type { Services } from '../../platform/services.ts';
import { allow } from '../../platform/web/access.ts';
import { idParam } from '../../platform/web/fields.ts';
import { parse, posted, submit, type Handler } from '../../platform/web/forms.ts';
import { actor, EVERYONE } from '../../platform/web/user.ts';
import { putInCart, quantityField, readCart, updateCart } from './cart.ts';

export function cartRoutes(router: Router, services: Services): void {
  const show: Handler = async (req, res) =>
    res.page('equipment/shop/cart', await readCart(services, actor(req)));

  const add: Handler = async (req, res) => {
    const quantity = parse(quantityField, posted(req, 'quantity'));
    await putInCart(services.db, actor(req), { productId: idParam(req), quantity, adds: true });
    res.go('/cart', t('Added to your cart.'));
  };

  const update: Handler = async (req, res) => {
    await updateCart(services, actor(req), (name) => posted(req, name));
    const onward = ['/cart/checkout', '/shop'].find((path) => path === posted(req, 'then'));
    res.go(onward ?? '/cart', onward ? undefined : t('Cart updated.'));
  };

  const everyone = allow(EVERYONE);
  router
    .get('/cart', everyone, show)
    .post('/cart', everyone, submit(show, update))
    .post('/cart/:id', everyone, submit(show, add));
}
