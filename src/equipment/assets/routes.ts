import type { Request, Router } from 'express';
import { z } from 'zod';
import { searchWords } from '../../people/profiles/details.ts';
import { baseUrl } from '../../platform/config.ts';
import { t } from '../../platform/messages/message.ts';
import type { Services } from '../../platform/services.ts';
import { allow } from '../../platform/web/access.ts';
import { idParam, line } from '../../platform/web/fields.ts';
import { parse, type Handler } from '../../platform/web/forms.ts';
import { withQuery } from '../../platform/web/navigation.ts';
import { pageAsked, pager, slice } from '../../platform/web/paging.ts';
import { qrCode } from '../../platform/web/qr-code.ts';
import { actor, EVERYONE, STAFF } from '../../platform/web/user.ts';
import { loadLists } from '../../setup/lists/lists.ts';
import { findAssets, readAsset, stateField } from './assets.ts';
import { assetHistoryGet, ASSET_STATES as states } from './procedures.ts';

const listQuery = z.object({
  q: line(t('Search'), 200),
  state: stateField,
  view: line(t('View'), 20),
});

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

  const label: Handler = async (req, res) => {
    const asset = await assetOf(req);
    const address = baseUrl(services.config) + withQuery('/tickets/new', { asset: asset.tag });
    res.page('equipment/assets/label', { asset, address, code: await qrCode(address) });
  };

  const [everyone, staff] = [allow(EVERYONE), allow(STAFF)];
  router
    .get('/assets', everyone, list)
    .get('/assets/:id', everyone, show)
    .get('/assets/:id/label', staff, label);
}
