/** The views in a technician's side bar: the built-in ones, their own, and those that are shared. */
import { parse as parseSearch } from 'node:querystring';
import type { RequestHandler } from 'express';
import type { StoredReference } from '../../people/hooks.ts';
import { cachedSetup } from '../../platform/db/setup-cache.ts';
import { found, InvalidInput } from '../../platform/errors.ts';
import { t, type Words } from '../../platform/messages/message.ts';
import { changingSetup, type Services } from '../../platform/services.ts';
import { caseless } from '../../platform/util/text.ts';
import { isStaff, type SignedIn } from '../../platform/web/user.ts';
import { viewAdd, viewDelete, viewList, viewQuerySet, type SavedView } from './procedures.ts';
import { filterOf, parseQuery, VIEWS, type ConsoleQuery } from './query.ts';

export interface SideView {
  name: Words;
  path: string;
  query: ConsoleQuery;
  saved?: SavedView;
}

declare module 'express-serve-static-core' {
  interface Locals {
    views?: (SideView & { count?: number })[];
  }
}

const TOPIC = 'saved-views';
const MAX_VIEWS = 15;

const BUILT_IN: SideView[] = (['open', 'mine', 'unassigned', 'snoozed'] as const).map((view) => ({
  name: VIEWS[view],
  path: view === 'open' ? '/console' : `/console?view=${view}`,
  query: parseQuery({ view }),
}));

const loadSaved = cachedSetup(
  async (db) =>
    (await db.call(viewList, {})).views.map((saved) => ({
      name: saved.name,
      path: `/console?${saved.query}`,
      query: parseQuery(parseSearch(saved.query)),
      saved,
    })),
  TOPIC,
);

async function savedFor(services: Services, user: SignedIn) {
  return (await loadSaved(services, user)).filter(
    ({ saved }) => saved.shared || saved.ownerId === user.id,
  );
}

export function sideBar(services: Services): RequestHandler {
  return async (req, res, next) => {
    if (req.user && isStaff(req.user))
      res.locals.views = [...BUILT_IN, ...(await savedFor(services, req.user))];
    next();
  };
}

/** Returns the view's part of the console's address. */
export async function saveView(
  services: Services,
  by: SignedIn,
  { name, shared, query: search }: Omit<SavedView, 'id' | 'ownerId'>,
): Promise<string> {
  const params = new URLSearchParams(
    [...new URLSearchParams(search)].filter(([key, value]) => value && key !== 'page'),
  );
  // A view means the same to everyone, whichever queue they have chosen.
  if (!params.has('queueId')) params.set('queueId', String(by.chosenQueueId ?? 'all'));
  const query = params.toString();
  if (query.length > 2000) throw new InvalidInput({ name: t('This filter is too long to save') });
  filterOf(parseQuery(parseSearch(query)), by, services);

  const views = await savedFor(services, by);
  if (views.some((view) => caseless(view.name) === caseless(name)))
    throw new InvalidInput({ name: t('There is already a view called “{name}”', { name }) });
  if (views.filter(({ saved }) => saved.shared === shared).length >= MAX_VIEWS) {
    throw new InvalidInput({
      name: t('There can be {max} shared views, and {max} of your own', { max: MAX_VIEWS }),
    });
  }
  const view = { ownerId: by.id, name, query, shared };
  await changingSetup(services, (tx) => tx.call(viewAdd, view), TOPIC);
  return query;
}

/** Returns the view as it was. */
export async function deleteView(services: Services, by: SignedIn, id: number) {
  const own = (await savedFor(services, by)).filter(
    ({ saved }) => saved.ownerId === by.id || by.role === 'manager',
  );
  const view = found(own.find(({ saved }) => saved.id === id));
  await changingSetup(services, (tx) => tx.call(viewDelete, { id }), TOPIC);
  return view;
}

export async function viewsNaming({ db }: Services, personId: number): Promise<StoredReference[]> {
  return (await db.call(viewList, {})).views.flatMap((view) => {
    const query = new URLSearchParams(view.query);
    if (query.get('assigneeId') !== String(personId)) return [];
    const moveTo = (intoId: number) => {
      query.set('assigneeId', String(intoId));
      return db.call(viewQuerySet, { id: view.id, query: query.toString() });
    };
    return { name: t('the filter of the view “{name}”', { name: view.name }), moveTo };
  });
}
