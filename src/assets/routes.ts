import type { Request, Router } from 'express';
import { z } from 'zod';
import { baseUrl } from '../config.ts';
import { loadLists } from '../lists/lists.ts';
import { searchWords } from '../people/details.ts';
import type { Person } from '../people/procedures.ts';
import type { Services } from '../services.ts';
import { allow } from '../web/access.ts';
import { idParam, line } from '../web/fields.ts';
import { parse, submit, type Handler } from '../web/forms.ts';
import { withQuery } from '../web/navigation.ts';
import { pageAsked, pager, slice } from '../web/paging.ts';
import type { Panel } from '../web/panels.ts';
import { qrCode } from '../web/qr-code.ts';
import { actor, EVERYONE, STAFF } from '../web/user.ts';
import { assetForm, editAsset, findAssets, readAsset, stateField } from './assets.ts';
import { assetHistoryGet, ASSET_STATES as states } from './procedures.ts';

const listQuery = z.object({ q: line('search', 200), state: stateField, view: line('view', 20) });

export const assetsOfPerson: Panel<Person> = async (services, viewer, person) => {
  const assets = await findAssets(services, viewer, { holderId: person.id });
  return assets.length > 0
    ? { view: 'assets/of-person', data: { person, assets, states } }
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
    res.page('assets/index', {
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
    res.page('assets/show', {
      item: asset,
      states,
      ...history,
      lists: await loadLists(services, actor(req)),
    });
  };

  const edit: Handler = async (req, res) =>
    res.page('assets/edit', {
      item: req.params.id && (await assetOf(req)),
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
    res.page('assets/label', { asset, address, code: await qrCode(address) });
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
