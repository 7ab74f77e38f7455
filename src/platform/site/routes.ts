import type { RequestHandler, Router } from 'express';
import { cachedSetup } from '../db/setup-cache.ts';
import type { Services } from '../services.ts';
import { allow } from '../web/access.ts';
import { sectionsGet } from '../web/procedures.ts';
import { EVERYONE, MANAGERS, STAFF } from '../web/user.ts';

const loadFilled = cachedSetup(async (db) => (await db.call(sectionsGet, {})).filled);

export function filledSections(services: Services): RequestHandler {
  return async (req, res, next) => {
    if (req.user?.role === 'employee') res.locals.filled = await loadFilled(services, req.user);
    next();
  };
}

export function siteRoutes(router: Router): void {
  router
    .get('/admin', allow(MANAGERS), (_req, res) => res.page('platform/site/admin'))
    .get('/sitemap', allow(EVERYONE), (_req, res) => res.page('platform/site/map'))
    .get('/editor', allow(EVERYONE), (_req, res) => res.send(res.part('platform/editor/tools')))
    .get('/shortcuts', allow(STAFF), (_req, res) => res.send(res.part('platform/site/shortcuts')));
}
