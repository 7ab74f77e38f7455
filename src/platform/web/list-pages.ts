/** The admin pages of a stored list: an index, a form to add or change an item, and removal. */
import type { Request, Router } from 'express';
import { audited } from '../audit/audit.ts';
import type { Caller } from '../db/database.ts';
import type { Numbered, StoredList } from '../db/stored-list.ts';
import { found, InvalidInput } from '../errors.ts';
import { t, type Message, type Phrase, type Words } from '../messages/message.ts';
import { defineKinds, type Recorded } from '../messages/records.ts';
import type { Services } from '../services.ts';
import { caseless } from '../util/text.ts';
import { allow } from './access.ts';
import { idParam } from './fields.ts';
import { posted, submit, type Handler } from './forms.ts';
import { actor, MANAGERS } from './user.ts';
import type { Shown } from './views.ts';

const MAX_ITEMS = 200;

/** What the pages say of one list. */
export interface ListWords {
  /** What one item is called, in the audit log. */
  one: Recorded;
  add: Message;
  /** Where there is none yet. */
  empty: Message;
  /** Asked before one is deleted. */
  question: Message;
  taken: Phrase<'name'>;
}

export const listKinds = defineKinds({
  'item-added': 'Added the {one} “{name}”',
  'item-changed': 'Changed the {one} “{name}”',
  'item-deleted': 'Deleted the {one} “{name}”',
  'item-moved-up': 'Moved the {one} “{name}” up',
  'item-moved-down': 'Moved the {one} “{name}” down',
});

interface ListPages<T extends { name: string }> {
  list: StoredList<T>;
  path: string;
  words: ListWords;
  /** The form's fields, below the name. */
  fields(item: Numbered<T> | undefined, req: Request): Shown | Promise<Shown>;
  /** A second button of the form. */
  other?: { label: Message; action: string };
  describe(items: Numbered<T>[], req: Request): Promise<Words[]> | Words[];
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
  const { list, path, words, other } = pages;
  const { one } = words;
  const itemOf = async (req: Request) =>
    req.params.id
      ? found((await list.load(services)).find(({ id }) => id === idParam(req)))
      : undefined;

  const index: Handler = async (req, res) => {
    const items = await list.load(services);
    res.page('platform/web/list', {
      path,
      words,
      items,
      ordered: 'move' in pages,
      descriptions: await pages.describe(items, req),
    });
  };

  const show: Handler = async (req, res) => {
    const item = await itemOf(req);
    res.page('platform/web/list-item', {
      path,
      words,
      item,
      other,
      fields: await pages.fields(item, req),
    });
  };

  const change = (req: Request, summary: Recorded, work: (tx: Caller) => Promise<void>) =>
    audited(services, { by: actor(req), summary }, async (tx) => {
      await work(tx);
      await pages.changed?.(tx);
    });

  const save = submit(show, async (req, res) => {
    const old = await itemOf(req);
    const item = await pages.read(req, old);
    const { name } = item;
    await change(req, listKinds(old ? 'item-changed' : 'item-added', { one, name }), async (tx) => {
      const others = (await list.read(tx)).filter(({ id }) => id !== old?.id);
      if (others.some((other) => caseless(other.name) === caseless(name)))
        throw new InvalidInput({ name: words.taken({ name }) });
      if (others.length >= MAX_ITEMS)
        throw new InvalidInput({ name: t('There can be {max} of these', { max: MAX_ITEMS }) });
      await list.save(tx, item, old?.id);
    });
    res.go(path, t('Saved “{name}”.', { name }));
  });

  const remove: Handler = async (req, res) => {
    const { id, name } = found(await itemOf(req));
    await change(req, listKinds('item-deleted', { one, name }), (tx) => list.remove(tx, id));
    res.go(path, t('Deleted “{name}”.', { name }));
  };

  const move: Handler = async (req, res) => {
    const [{ id, name }, up] = [found(await itemOf(req)), posted(req, 'direction') === 'up'];
    const summary = listKinds(up ? 'item-moved-up' : 'item-moved-down', { one, name });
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
