import type { Request, Router } from 'express';
import { found } from '../../platform/errors.ts';
import { draftIds } from '../../platform/files/uploads.ts';
import { t } from '../../platform/messages/message.ts';
import type { Services } from '../../platform/services.ts';
import { Money } from '../../platform/util/money.ts';
import { allow } from '../../platform/web/access.ts';
import { idParam } from '../../platform/web/fields.ts';
import { parse, submit, typedIn, type Handler } from '../../platform/web/forms.ts';
import { actor, MANAGERS } from '../../platform/web/user.ts';
import { loadLists } from '../../setup/lists/lists.ts';
import { findProduct } from './ordering.ts';
import { KINDS } from './procedures.ts';
import { deleteProduct, productForm, saveProduct } from './products.ts';

export function productRoutes(router: Router, services: Services): void {
  const form = productForm(new Money(services.config.CURRENCY));
  const existing = async (req: Request) =>
    req.params.id ? found(await findProduct(services, idParam(req))) : undefined;

  const edit: Handler = async (req, res) =>
    res.page('equipment/shop/edit', {
      lists: await loadLists(services, actor(req)),
      kinds: KINDS,
      product: await existing(req),
    });

  const save = submit(edit, async (req, res) => {
    const before = await existing(req);
    const input = { ...parse(form, req.body), pictureId: draftIds(typedIn(req)).at(-1) };
    res.go(`/shop/${await saveProduct(services, actor(req), input, before)}`, t('Saved.'));
  });

  const remove: Handler = async (req, res) => {
    const product = found(await existing(req));
    await deleteProduct(services, actor(req), product);
    res.go('/shop', t('Deleted “{name}”. It stays in past orders.', { name: product.name }));
  };

  const managers = allow(MANAGERS);
  router
    .get('/shop/new', managers, edit)
    .post('/shop', managers, save)
    .get('/shop/:id/edit', managers, edit)
    .post('/shop/:id', managers, save)
    .post('/shop/:id/removal', managers, remove);
}
