import type { Router } from 'express';
import { found } from '../../platform/errors.ts';
import { t } from '../../platform/messages/message.ts';
import type { Services } from '../../platform/services.ts';
import { allow } from '../../platform/web/access.ts';
import { submit, type Handler } from '../../platform/web/forms.ts';
import { panelsFor } from '../../platform/web/panels.ts';
import { actor, MANAGERS } from '../../platform/web/user.ts';
import { addItem } from './editing.ts';
import { readNewItem } from './forms.ts';
import { LISTS, STATES, type ListName } from './kinds.ts';
import { loadLists } from './lists.ts';
import { ITEM_WORDS } from './words.ts';

/** What every page of the list with this slug shows. */
export async function listAt(services: Services, slug: unknown) {
  const list = found((Object.keys(LISTS) as ListName[]).find((name) => LISTS[name].slug === slug));
  const [kind, words, lists] = [LISTS[list], ITEM_WORDS[list], await loadLists(services)];
  return { list, kind, words, lists, states: STATES, path: `/admin/lists/${kind.slug}` };
}

/** The list that the address names, or else `list`. */
export function listPage(services: Services, list?: ListName): Handler {
  return async (req, res) => {
    const place = await listAt(services, list ? LISTS[list].slug : req.params.list);
    const panels = await panelsFor(services, 'list', actor(req), place.list);
    res.page('setup/lists/index', { ...place, panels });
  };
}

export function listRoutes(router: Router, services: Services): void {
  const show = listPage(services);

  const add: Handler = async (req, res) => {
    const { list, path, lists } = await listAt(services, req.params.list);
    const item = readNewItem(req.body, list, lists);
    await addItem(services, actor(req), item);
    res.go(path, t('Added “{name}”.', { name: item.name }));
  };

  const managers = allow(MANAGERS);
  router
    .get('/admin/lists/:list', managers, show)
    .post('/admin/lists/:list', managers, submit(show, add));
}
