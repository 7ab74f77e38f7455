import type { Request, Router } from 'express';
import { t } from '../../platform/messages/message.ts';
import type { Services } from '../../platform/services.ts';
import { allow } from '../../platform/web/access.ts';
import { idParam } from '../../platform/web/fields.ts';
import { parse, submit, type Handler } from '../../platform/web/forms.ts';
import { actor, STAFF } from '../../platform/web/user.ts';
import { loadLists } from '../../setup/lists/lists.ts';
import { assetForm, editAsset, readAsset } from './assets.ts';
import { ASSET_STATES } from './procedures.ts';

export function assetEditRoutes(router: Router, services: Services): void {
  const existing = async (req: Request) =>
    req.params.id ? readAsset(services, actor(req), idParam(req)) : undefined;

  const edit: Handler = async (req, res) =>
    res.page('equipment/assets/edit', {
      item: await existing(req),
      states: ASSET_STATES,
      lists: await loadLists(services, actor(req)),
    });

  const save = submit(edit, async (req, res) => {
    const before = await existing(req);
    const id = await editAsset(services, actor(req), parse(assetForm, req.body), before);
    res.go(`/assets/${id}`, t('Saved.'));
  });

  const staff = allow(STAFF);
  router
    .get('/assets/new', staff, edit)
    .post('/assets', staff, save)
    .get('/assets/:id/edit', staff, edit)
    .post('/assets/:id', staff, save);
}
