import { Router, type Request } from 'express';
import { z } from 'zod';
import { fallbackApprover } from '../approvals/approvals.ts';
import { audited, differences } from '../audit/audit.ts';
import { found, InvalidInput } from '../errors.ts';
import { attachFiles } from '../files/files.ts';
import { draftIds } from '../files/uploads.ts';
import { loadLists } from '../lists/lists.ts';
import { Money } from '../money.ts';
import { searchWords } from '../people/details.ts';
import { personById, pickPerson } from '../people/people.ts';
import type { Services } from '../services.ts';
import { clipped, folded } from '../text.ts';
import { chosenCategory } from '../tickets/filing.ts';
import { allow } from '../web/access.ts';
import { checkbox, choice, idParam, line, nameField, paragraphs } from '../web/fields.ts';
import { parse, submit, typedIn, type Handler } from '../web/forms.ts';
import { pageAsked, pager, slice } from '../web/paging.ts';
import { actor, EVERYONE, MANAGERS } from '../web/user.ts';
import { findProduct } from './ordering.ts';
import {
  cartGet,
  KINDS,
  productDelete,
  productList,
  productSave,
  type Kind,
} from './procedures.ts';
import { amount, shopSettings } from './settings.ts';

const GRID = 24;
const categoryId = choice('Choose a category from the list');
const listQuery = z.object({ q: line('search', 200), categoryId });

export function catalogueRoutes(services: Services): Router {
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
  const settingsForm = z.object({
    threshold: amount('amount', money),
    categoryId,
    fallback: line('approver', 200),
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
    res.page('shop/index', {
      ...(await common(req)),
      query,
      products,
      pager: pager(page, products[0]?.total ?? 0, GRID),
    });
  };

  const show: Handler = async (req, res) =>
    res.page('shop/product', { ...(await common(req)), product: await productOf(req) });

  const edit: Handler = async (req, res) =>
    res.page('shop/edit', {
      lists: await loadLists(services, actor(req)),
      kinds: KINDS,
      product: req.params.id && (await productOf(req)),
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

  const showSettings: Handler = async (req, res) => {
    const fallbackId = await fallbackApprover.read(db);
    res.page('shop/settings', {
      ...(await shopSettings.read(db)),
      fallback: fallbackId && found(await personById(services, fallbackId)).login,
      lists: await loadLists(services, actor(req)),
    });
  };

  const saveSettings: Handler = async (req, res) => {
    const { threshold, fallback, ...input } = parse(settingsForm, req.body);
    const categoryId = chosenCategory(await loadLists(services, actor(req)), input.categoryId);
    const person = fallback ? await pickPerson(services, 'fallback', fallback) : undefined;
    const detail = differences(undefined, {
      'Approval above': threshold === null ? null : money.shown(threshold),
      Fallback: person?.login,
    });
    await audited(
      services,
      { by: actor(req), summary: 'Changed how orders are approved', detail },
      async (tx) => {
        await shopSettings.write(tx, { threshold, categoryId });
        await fallbackApprover.write(tx, person?.id ?? null);
      },
    );
    res.go('/admin/shop', 'Saved.');
  };

  const [everyone, managers] = [allow(EVERYONE), allow(MANAGERS)];
  return Router()
    .get('/shop', everyone, list)
    .get('/shop/new', managers, edit)
    .post('/shop', managers, save)
    .get('/shop/:id', everyone, show)
    .get('/shop/:id/edit', managers, edit)
    .post('/shop/:id', managers, save)
    .post('/shop/:id/removal', managers, remove)
    .get('/admin/shop', managers, showSettings)
    .post('/admin/shop', managers, submit(showSettings, saveSettings));
}
