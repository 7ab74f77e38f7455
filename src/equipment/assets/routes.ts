import type { Request, Router } from 'express';
import { z } from 'zod';
import { searchWords } from '../../people/profiles/details.ts';
import type { Person } from '../../people/profiles/procedures.ts';
import { baseUrl } from '../../platform/config.ts';
import type { Services } from '../../platform/services.ts';
import { allow } from '../../platform/web/access.ts';
import { idParam, line } from '../../platform/web/fields.ts';
import { parse, submit, type Handler } from '../../platform/web/forms.ts';
import { withQuery } from '../../platform/web/navigation.ts';
import { pageAsked, pager, slice } from '../../platform/web/paging.ts';
import type { Panel } from '../../platform/web/panels.ts';
import { qrCode } from '../../platform/web/qr-code.ts';
import { actor, EVERYONE, STAFF } from '../../platform/web/user.ts';
import { loadLists } from '../../setup/lists/lists.ts';
import { assetForm, editAsset, findAssets, readAsset, stateField } from './assets.ts';
import { assetHistoryGet, ASSET_STATES as states } from './procedures.ts';

const listQuery = z.object({ q: line('search', 200), state: stateField, view: line('view', 20) });

export const assetsOfPerson: Panel<Person> = async (services, viewer, person) => {
  const assets = await findAssets(services, viewer, { holderId: person.id });
  return assets.length > 0
    ? { view: 'equipment/assets/of-person', data: { person, assets, states } }
    : undefined;
};

export function assetRoutes(router: Router, services: Services): void {
  const assetOf = (req: Request) => readAsset(services, actor(req), idParam(req));

  const list: Handler = async (req, res) => {
    const [by, query, page] = [actor(req), parse(listQuery, req.query), pageAsked(req)];
    const toReturn = query.view === 'returns' || null;
    const assets = await findAssets(services, by, {
      ...searchWords(query.q),
      state: query.state,
      toReturn,
      ...slice(page),
    });
    const [owed] = await findAssets(services, by, { toReturn: true, take: 1 });
    res.page('equipment/assets/index', {
      assets,
      query,
      states,
      owed: owed?.total ?? 0,
      pager: pager(page, assets[0]?.total ?? 0),
    });
  };

  const show: Handler = async (req, res) => {
    const asset = await assetOf(req);
    const history = await services.db.call(assetHistoryGet, {
      actorId: actor(req).id,
      assetId: asset.id,
    });
    res.page('equipment/assets/show', {
      item: asset,
      states,
      ...history,
      lists: await loadLists(services, actor(req)),
    });
  };

  const edit: Handler = async (req, res) =>
    res.page('equipment/assets/edit', {
      item: req.params.id ? await assetOf(req) : undefined,
      states,
      lists: await loadLists(services, actor(req)),
    });

  const save = submit(edit, async (req, res) => {
    const before = req.params.id ? await assetOf(req) : undefined;
    res.go(
      `/assets/${await editAsset(services, actor(req), parse(assetForm, req.body), before)}`,
      'Saved.',
    );
  });

  const label: Handler = async (req, res) => {
    const asset = await assetOf(req);
    const address = baseUrl(services.config) + withQuery('/tickets/new', { asset: asset.tag });
    res.page('equipment/assets/label', { asset, address, code: await qrCode(address) });
  };

  const [everyone, staff] = [allow(EVERYONE), allow(STAFF)];
  router
    .get('/assets', everyone, list)
    .get('/assets/new', staff, edit)
    .post('/assets', staff, save)
    .get('/assets/:id', everyone, show)
    .get('/assets/:id/edit', staff, edit)
    .get('/assets/:id/label', staff, label)
    .post('/assets/:id', staff, save);
}
