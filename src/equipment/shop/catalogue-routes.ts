import type { Request, Router } from 'express';
import { z } from 'zod';
import { searchWords } from '../../people/profiles/details.ts';
import { found } from '../../platform/errors.ts';
import { t } from '../../platform/messages/message.ts';
import type { Services } from '../../platform/services.ts';
import { allow } from '../../platform/web/access.ts';
import { idParam, line } from '../../platform/web/fields.ts';
import { parse, type Handler } from '../../platform/web/forms.ts';
import { pageAsked, pager, slice } from '../../platform/web/paging.ts';
import { actor, EVERYONE } from '../../platform/web/user.ts';
import { loadLists } from '../../setup/lists/lists.ts';
import { findProduct } from './ordering.ts';
import { cartGet, productList } from './procedures.ts';
import { categoryField } from './products.ts';

const GRID = 24;
const listQuery = z.object({ q: line(t('Search'), 200), categoryId: categoryField });

export function catalogueRoutes(router: Router, services: Services): void {
  const { db } = services;
  const productOf = async (req: Request) => found(await findProduct(services, idParam(req)));
  const common = async (req: Request) => ({
    lists: await loadLists(services, actor(req)),
    inCart: (await db.call(cartGet, { personId: actor(req).id })).lines.length,
  });

  const list: Handler = async (req, res) => {
    const [query, page] = [parse(listQuery, req.query), pageAsked(req)];
    const { products } = await db.call(productList, {
      ...query,
      ...searchWords(query.q),
      ...slice(page, GRID),
    });
    res.page('equipment/shop/index', {
      ...(await common(req)),
      query,
      products,
      pager: pager(page, products[0]?.total ?? 0, GRID),
    });
  };

  const show: Handler = async (req, res) =>
    res.page('equipment/shop/product', { ...(await common(req)), product: await productOf(req) });

  const everyone = allow(EVERYONE);
  router.get('/shop', everyone, list).get('/shop/:id', everyone, show);
}
