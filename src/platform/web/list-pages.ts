/** The admin pages of a stored list: an index, a form to add or change an item, and removal. */
import type { Request, Router } from 'express';
import { audited } from '../audit/audit.ts';
import type { Caller } from '../db/database.ts';
import type { Numbered, StoredList } from '../db/stored-list.ts';
import { found, InvalidInput } from '../errors.ts';
import type { Services } from '../services.ts';
import { caseless } from '../util/text.ts';
import { allow } from './access.ts';
import { idParam } from './fields.ts';
import { posted, submit, type Handler } from './forms.ts';
import { actor, MANAGERS } from './user.ts';
import type { Shown } from './views.ts';

const MAX_ITEMS = 200;

interface ListPages<T extends { name: string }> {
  list: StoredList<T>;
  path: string;
  /** What one item is called. */
  one: string;
  /** The form's fields, below the name. */
  fields(item: Numbered<T> | undefined, req: Request): Shown | Promise<Shown>;
  /** A second button of the form. */
  other?: { label: string; action: string };
  describe(items: Numbered<T>[]): Promise<string[]> | string[];
  read(req: Request, old: Numbered<T> | undefined): Promise<T>;
  /** For a list whose order matters. */
  move?(tx: Caller, id: number, up: boolean): Promise<void>;
  /** Commits with each change. */
  changed?(tx: Caller): Promise<unknown>;
}

export function listPages<T extends { name: string }>(
  router: Router,
  services: Services,
  pages: ListPages<T>,
): void {
  const { list, path, one, other } = pages;
  const itemOf = async (req: Request) =>
    req.params.id
      ? found((await list.load(services)).find(({ id }) => id === idParam(req)))
      : undefined;

  const index: Handler = async (_req, res) => {
    const items = await list.load(services);
    res.page('platform/web/list', {
      path,
      one,
      items,
      ordered: 'move' in pages,
      descriptions: await pages.describe(items),
    });
  };

  const show: Handler = async (req, res) => {
    const item = await itemOf(req);
    res.page('platform/web/list-item', {
      path,
      one,
      item,
      other,
      fields: await pages.fields(item, req),
    });
  };

  const change = (req: Request, summary: string, work: (tx: Caller) => Promise<void>) =>
    audited(services, { by: actor(req), summary }, async (tx) => {
      await work(tx);
      await pages.changed?.(tx);
    });

  const save = submit(show, async (req, res) => {
    const old = await itemOf(req);
    const item = await pages.read(req, old);
    await change(req, `${old ? 'Changed' : 'Added'} the ${one} “${item.name}”`, async (tx) => {
      const others = (await list.read(tx)).filter(({ id }) => id !== old?.id);
      if (others.some(({ name }) => caseless(name) === caseless(item.name)))
        throw new InvalidInput({ name: `There is already a ${one} called “${item.name}”` });
      if (others.length >= MAX_ITEMS)
        throw new InvalidInput({ name: `There can be ${MAX_ITEMS} of these` });
      await list.save(tx, item, old?.id);
    });
    res.go(path, `Saved “${item.name}”.`);
  });

  const remove: Handler = async (req, res) => {
    const { id, name } = found(await itemOf(req));
    await change(req, `Deleted the ${one} “${name}”`, (tx) => list.remove(tx, id));
    res.go(path, `Deleted “${name}”.`);
  };

  const move: Handler = async (req, res) => {
    const [{ id, name }, up] = [found(await itemOf(req)), posted(req, 'direction') === 'up'];
    const summary = `Moved the ${one} “${name}” ${up ? 'up' : 'down'}`;
    await change(req, summary, async (tx) => pages.move?.(tx, id, up));
    res.go(`${path}#item-${id}`);
  };

  const managers = allow(MANAGERS);
  if (pages.move) router.post(`${path}/:id/position`, managers, move);
  router
    .get(path, managers, index)
    .get(`${path}/new`, managers, show)
    .post(path, managers, save)
    .get(`${path}/:id`, managers, show)
    .post(`${path}/:id`, managers, save)
    .post(`${path}/:id/removal`, managers, submit(show, remove));
}
