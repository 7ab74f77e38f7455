import type { Router } from 'express';
import type { Services } from '../services.ts';
import { allow } from '../web/access.ts';
import { pageAsked, pager, slice } from '../web/paging.ts';
import { MANAGERS } from '../web/user.ts';
import { wordsOfEntry } from './entries.ts';
import { auditList } from './procedures.ts';

export function auditRoutes(router: Router, services: Services): void {
  router.get('/admin/audit', allow(MANAGERS), async (req, res) => {
    const page = pageAsked(req);
    const { entries, count } = await services.db.call(auditList, slice(page));
    res.page('platform/audit/index', {
      entries: entries.map((entry) => ({ ...entry, ...wordsOfEntry(services, entry) })),
      pager: pager(page, count.total),
    });
  });
}
