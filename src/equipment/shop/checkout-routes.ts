import type { Request, Router } from 'express';
import { personById } from '../../people/profiles/people.ts';
import { found, InvalidInput } from '../../platform/errors.ts';
import { t } from '../../platform/messages/message.ts';
import type { Services } from '../../platform/services.ts';
import { allow } from '../../platform/web/access.ts';
import { posted, submit, type Handler } from '../../platform/web/forms.ts';
import { actor, EVERYONE } from '../../platform/web/user.ts';
import { orderCart, readCart } from './cart.ts';
import { approversOf, needsAddress } from './ordering.ts';

export function checkoutRoutes(router: Router, services: Services): void {
  const requesterOf = async (req: Request) => found(await personById(services, actor(req).id));

  const show: Handler = async (req, res) => {
    const [cart, person] = [await readCart(services, actor(req)), await requesterOf(req)];
    if (cart.lines.length === 0) return res.page('equipment/shop/cart', cart);
    // If nobody could approve it, placing the order says so.
    const approvers = await approversOf(services, person, cart.lines).catch((error: unknown) => {
      if (error instanceof InvalidInput) return [];
      throw error;
    });
    res.page('equipment/shop/checkout', {
      ...cart,
      person,
      approvers,
      needsAddress: needsAddress(cart.lines),
    });
  };

  const place: Handler = async (req, res) => {
    const id = await orderCart(services, await requesterOf(req), {
      formId: posted(req, 'formId'),
      basket: posted(req, 'basket'),
      fields: req.body,
    });
    res.go(`/orders/${id}`, t('Order placed. Order number is {id}', { id }));
  };

  const everyone = allow(EVERYONE);
  router.get('/cart/checkout', everyone, show).post('/orders', everyone, submit(show, place));
}
