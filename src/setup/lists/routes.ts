import type { Request, Router } from 'express';
import { z } from 'zod';
import { found, InvalidInput } from '../../platform/errors.ts';
import type { Services } from '../../platform/services.ts';
import { allow } from '../../platform/web/access.ts';
import { checkbox, choice, idParam, nameField } from '../../platform/web/fields.ts';
import { parse, posted, submit, type Handler } from '../../platform/web/forms.ts';
import { panelsFor } from '../../platform/web/panels.ts';
import { actor, MANAGERS } from '../../platform/web/user.ts';
import { addItem, moveItem, removeItem, restoreItem, updateItem } from './editing.ts';
import { LISTS, STATES, type ListName, type State } from './kinds.ts';
import { loadLists } from './lists.ts';

const itemForm = z.object({
  name: nameField,
  makeDefault: checkbox,
  stopsClock: z.stringbool('Choose whether the clock runs').optional(),
  queueId: choice('Choose a queue'),
  state: z.enum(Object.keys(STATES) as State[], 'Choose a state').optional(),
});

async function listAt(services: Services, slug: unknown) {
  const list = found((Object.keys(LISTS) as ListName[]).find((name) => LISTS[name].slug === slug));
  const kind = LISTS[list];
  return { list, kind, path: `/admin/lists/${kind.slug}`, lists: await loadLists(services) };
}

/** The list that the address names, or else `list`. */
export function listPage(services: Services, list?: ListName): Handler {
  return async (req, res) => {
    const place = await listAt(services, list ? LISTS[list].slug : req.params.list);
    const panels = await panelsFor(services, 'list', actor(req), place.list);
    res.page('setup/lists/index', { ...place, states: STATES, panels });
  };
}

export function listRoutes(router: Router, services: Services): void {
  async function itemOf(req: Request) {
    const place = await listAt(services, req.params.list);
    const item = place.lists.all(place.list).find(({ id }) => id === idParam(req));
    return { ...place, item: found(item) };
  }

  const showList = listPage(services);

  const showItem: Handler = async (req, res) => {
    res.page('setup/lists/edit', { ...(await itemOf(req)), states: STATES });
  };

  const add: Handler = async (req, res) => {
    const { list, kind, path, lists } = await listAt(services, req.params.list);
    const { name, queueId = null, state } = parse(itemForm, req.body);
    if (kind.inQueue && !lists.queue(queueId))
      throw new InvalidInput({ queueId: 'Choose a queue' });
    if (list === 'status' && !state) throw new InvalidInput({ state: 'Choose a state' });
    await addItem(services, actor(req), {
      list,
      name,
      queueId: kind.inQueue ? queueId : null,
      state: list === 'status' ? state : undefined,
    });
    res.go(path, `Added “${name}”.`);
  };

  const update: Handler = async (req, res) => {
    const { item, path } = await itemOf(req);
    const input = parse(itemForm, req.body);
    await updateItem(services, actor(req), item, input);
    res.go(path, `Saved “${input.name}”.`);
  };

  const move: Handler = async (req, res) => {
    const { item, lists, path } = await itemOf(req);
    await moveItem(services, actor(req), lists, item, posted(req, 'direction') === 'up');
    res.go(`${path}#item-${item.id}`);
  };

  const remove: Handler = async (req, res) => {
    const { item, path } = await itemOf(req);
    const retired = (await removeItem(services, actor(req), item)) === 'retired';
    res.go(
      path,
      retired ? `“${item.name}” is in use, so it was retired.` : `Deleted “${item.name}”.`,
    );
  };

  const restore: Handler = async (req, res) => {
    const { item, path } = await itemOf(req);
    await restoreItem(services, actor(req), item);
    res.go(path, `Restored “${item.name}”.`);
  };

  const managers = allow(MANAGERS);
  router
    .get('/admin/lists/:list', managers, showList)
    .post('/admin/lists/:list', managers, submit(showList, add))
    .get('/admin/lists/:list/:id', managers, showItem)
    .post('/admin/lists/:list/:id', managers, submit(showItem, update))
    .post('/admin/lists/:list/:id/position', managers, move)
    .post('/admin/lists/:list/:id/removal', managers, submit(showItem, remove))
    .post('/admin/lists/:list/:id/restoration', managers, restore);
}
