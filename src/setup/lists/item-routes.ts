import type { Request, Router } from 'express';
import { found } from '../../platform/errors.ts';
import { t } from '../../platform/messages/message.ts';
import type { Services } from '../../platform/services.ts';
import { allow } from '../../platform/web/access.ts';
import { idParam } from '../../platform/web/fields.ts';
import { parse, posted, submit, type Handler } from '../../platform/web/forms.ts';
import { actor, MANAGERS } from '../../platform/web/user.ts';
import { moveItem, removeItem, restoreItem, updateItem } from './editing.ts';
import { itemForm } from './forms.ts';
import { listAt } from './routes.ts';

export function itemRoutes(router: Router, services: Services): void {
  async function itemOf(req: Request) {
    const place = await listAt(services, req.params.list);
    const item = place.lists.all(place.list).find(({ id }) => id === idParam(req));
    return { ...place, item: found(item) };
  }

  const show: Handler = async (req, res) => res.page('setup/lists/edit', await itemOf(req));

  const update: Handler = async (req, res) => {
    const { item, path } = await itemOf(req);
    const input = parse(itemForm, req.body);
    await updateItem(services, actor(req), item, input);
    res.go(path, t('Saved “{name}”.', { name: input.name }));
  };

  const move: Handler = async (req, res) => {
    const { item, lists, path } = await itemOf(req);
    await moveItem(services, actor(req), lists, item, posted(req, 'direction') === 'up');
    res.go(`${path}#item-${item.id}`);
  };

  const remove: Handler = async (req, res) => {
    const { item, path } = await itemOf(req);
    const retired = (await removeItem(services, actor(req), item)) === 'retired';
    const { name } = item;
    res.go(
      path,
      retired
        ? t('“{name}” is in use, so it was retired.', { name })
        : t('Deleted “{name}”.', { name }),
    );
  };

  const restore: Handler = async (req, res) => {
    const { item, path } = await itemOf(req);
    await restoreItem(services, actor(req), item);
    res.go(path, t('Restored “{name}”.', { name: item.name }));
  };

  const managers = allow(MANAGERS);
  router
    .get('/admin/lists/:list/:id', managers, show)
    .post('/admin/lists/:list/:id', managers, submit(show, update))
    .post('/admin/lists/:list/:id/position', managers, move)
    .post('/admin/lists/:list/:id/removal', managers, submit(show, remove))
    .post('/admin/lists/:list/:id/restoration', managers, restore);
}
