import type { Request, Router } from 'express';
import { z } from 'zod';
import { searchWords } from '../../people/profiles/details.ts';
import { pickPerson } from '../../people/profiles/people.ts';
import { audited, differences } from '../../platform/audit/audit.ts';
import { found, InvalidInput } from '../../platform/errors.ts';
import { attachFiles } from '../../platform/files/files.ts';
import { draftIds } from '../../platform/files/uploads.ts';
import type { Services } from '../../platform/services.ts';
import { Money } from '../../platform/util/money.ts';
import { clipped, folded } from '../../platform/util/text.ts';
import { allow } from '../../platform/web/access.ts';
import {
  checkbox,
  choice,
  idParam,
  line,
  nameField,
  paragraphs,
} from '../../platform/web/fields.ts';
import { parse, submit, typedIn, type Handler } from '../../platform/web/forms.ts';
import { pageAsked, pager, slice } from '../../platform/web/paging.ts';
import { actor, EVERYONE, MANAGERS } from '../../platform/web/user.ts';
import { loadLists } from '../../setup/lists/lists.ts';
import { findProduct } from './ordering.ts';
import {
  cartGet,
  KINDS,
  productDelete,
  productList,
  productSave,
  type Kind,
} from './procedures.ts';
import { amount } from './settings.ts';

const GRID = 24;
const categoryId = choice('Choose a category from the list');
const listQuery = z.object({ q: line('search', 200), categoryId });

export function catalogueRoutes(router: Router, services: Services): void {
  const { db } = services;
  const money = new Money(services.config.CURRENCY);
  const productForm = z.object({
    name: nameField,
    description: paragraphs('description', 2000),
    categoryId,
    kind: z.enum(Object.keys(KINDS) as Kind[], 'Choose hardware, software or access'),
    price: amount('price', money).transform((price) => price ?? 0),
    needsApproval: checkbox,
    approver: line('approver', 200),
  });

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

  const edit: Handler = async (req, res) =>
    res.page('equipment/shop/edit', {
      lists: await loadLists(services, actor(req)),
      kinds: KINDS,
      product: req.params.id ? await productOf(req) : undefined,
    });

  const save = submit(edit, async (req, res) => {
    const [by, before] = [actor(req), req.params.id ? await productOf(req) : undefined];
    const { categoryId = null, approver, ...input } = parse(productForm, req.body);
    if (!(await loadLists(services, by)).isOffered('shelf', categoryId, before?.categoryId)) {
      throw new InvalidInput({ categoryId: 'Choose a category from the list' });
    }
    const named = approver ? await pickPerson(services, 'approver', approver) : undefined;
    const picture = draftIds(typedIn(req)).slice(-1);
    const after = {
      ...input,
      categoryId,
      needsApproval: input.needsApproval || named !== undefined,
      approverId: named?.id,
      approverLogin: named?.login ?? null,
    };
    const facts = (
      product: Pick<typeof after, 'name' | 'price' | 'needsApproval' | 'approverLogin'>,
    ) => ({
      Name: product.name,
      Price: money.shown(product.price),
      Approval: product.needsApproval,
      Approver: product.approverLogin,
    });
    const entry = {
      by,
      summary: `${before ? 'Changed' : 'Added'} the product “${input.name}”`,
      detail: differences(before && facts(before), facts(after)),
    };
    const id = await audited(services, entry, async (tx) => {
      const searchKey = clipped(folded(`${input.name} ${input.description}`), 2400);
      const { product } = await tx.call(productSave, {
        ...after,
        id: before?.id,
        searchKey,
        newPicture: picture.length > 0,
      });
      await attachFiles(tx, by.id, picture, 'product', product.id);
      return product.id;
    });
    res.go(`/shop/${id}`, 'Saved.');
  });

  const remove: Handler = async (req, res) => {
    const product = await productOf(req);
    await audited(
      services,
      { by: actor(req), summary: `Deleted the product “${product.name}”` },
      (tx) => tx.call(productDelete, product),
    );
    res.go('/shop', `Deleted “${product.name}”. It stays in past orders.`);
  };

  const [everyone, managers] = [allow(EVERYONE), allow(MANAGERS)];
  router
    .get('/shop', everyone, list)
    .get('/shop/new', managers, edit)
    .post('/shop', managers, save)
    .get('/shop/:id', everyone, show)
    .get('/shop/:id/edit', managers, edit)
    .post('/shop/:id', managers, save)
    .post('/shop/:id/removal', managers, remove);
}
