/** The views in a technician's side bar: the built-in ones, their own, and those that are shared. */
import { parse as parseSearch } from 'node:querystring';
import type { RequestHandler, Router } from 'express';
import { z } from 'zod';
import type { StoredReference } from '../../people/hooks.ts';
import { cachedSetup } from '../../platform/db/setup-cache.ts';
import { found, InvalidInput } from '../../platform/errors.ts';
import { changingSetup, type Services } from '../../platform/services.ts';
import { caseless } from '../../platform/util/text.ts';
import { allow } from '../../platform/web/access.ts';
import { checkbox, idParam, line, required } from '../../platform/web/fields.ts';
import { parse, type Handler } from '../../platform/web/forms.ts';
import { actor, isStaff, STAFF, type SignedIn } from '../../platform/web/user.ts';
import { viewAdd, viewDelete, viewList, viewQuerySet, type SavedView } from './procedures.ts';
import { parseQuery, VIEWS, type ConsoleQuery } from './query.ts';

export interface SideView {
  name: string;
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

const viewForm = z.object({
  name: required(line('name', 60), 'Give the view a name'),
  query: line('filter', 1000),
  shared: checkbox,
});

export function viewRoutes(
  router: Router,
  services: Services,
  refusable: (act: Handler) => RequestHandler,
): void {
  const add: Handler = async (req, res) => {
    const { name, shared, query: search } = parse(viewForm, req.body);
    const params = new URLSearchParams(
      [...new URLSearchParams(search)].filter(([key, value]) => value && key !== 'page'),
    );
    // A view means the same to everyone, whichever queue they have chosen.
    if (!params.has('queueId')) params.set('queueId', String(actor(req).chosenQueueId ?? 'all'));
    const query = params.toString();
    if (query.length > 2000) throw new InvalidInput({ name: 'This filter is too long to save' });
    parseQuery(parseSearch(query));

    const views = await savedFor(services, actor(req));
    if (views.some((view) => caseless(view.name) === caseless(name)))
      throw new InvalidInput({ name: `There is already a view called “${name}”` });
    if (views.filter(({ saved }) => saved.shared === shared).length >= MAX_VIEWS) {
      throw new InvalidInput({
        name: `There can be ${MAX_VIEWS} shared views, and ${MAX_VIEWS} of your own`,
      });
    }
    await changingSetup(
      services,
      (tx) => tx.call(viewAdd, { ownerId: actor(req).id, name, query, shared }),
      TOPIC,
    );
    res.go(`/console?${query}`, `Saved “${name}”.`);
  };

  const remove: Handler = async (req, res) => {
    const user = actor(req);
    const own = (await savedFor(services, user)).filter(
      ({ saved }) => saved.ownerId === user.id || user.role === 'manager',
    );
    const view = found(own.find(({ saved }) => saved.id === idParam(req)));
    await changingSetup(services, (tx) => tx.call(viewDelete, { id: view.saved.id }), TOPIC);
    res.go(view.path, `Deleted “${view.name}”. Its filter is still here, should you want it back.`);
  };

  const staff = allow(STAFF);
  router.post('/views', staff, refusable(add)).post('/views/:id/removal', staff, remove);
}

export async function viewsNaming({ db }: Services, personId: number): Promise<StoredReference[]> {
  return (await db.call(viewList, {})).views.flatMap((view) => {
    const query = new URLSearchParams(view.query);
    if (query.get('assigneeId') !== String(personId)) return [];
    const moveTo = (intoId: number) => {
      query.set('assigneeId', String(intoId));
      return db.call(viewQuerySet, { id: view.id, query: query.toString() });
    };
    return { name: `the filter of the view “${view.name}”`, moveTo };
  });
}
