import type { Router } from 'express';
import { found } from '../platform/errors.ts';
import { ENGLISH } from '../platform/messages/language.ts';
import type { Services } from '../platform/services.ts';
import { dayOf } from '../platform/util/time.ts';
import { allow } from '../platform/web/access.ts';
import type { Handler } from '../platform/web/forms.ts';
import { actor, MANAGERS } from '../platform/web/user.ts';
import { loadLists } from '../setup/lists/lists.ts';
import { withDrawing } from './charts.ts';
import { groupingsFor } from './groupings.ts';
import { later } from './period.ts';
import { readReport } from './report.ts';
import { asCsv } from './tables.ts';
import { needsToday } from './today.ts';

export function reportRoutes(router: Router, services: Services): void {
  const { config, languages, now } = services;

  const show: Handler = async (req, res) => {
    const [user, today] = [actor(req), dayOf(now(), config.TIME_ZONE)];
    if (req.query.csv) return download(req, res);
    const report = await readReport(services, user, req.query, languages.of(req));
    res.page('reports/index', {
      ...report,
      tables: report.tables.map(withDrawing),
      needs: await needsToday(services, user),
      groupings: await groupingsFor(services, user),
      lists: await loadLists(services, user),
      presets: [7, 30, 90, 365].map((days) => ({ days, from: later(today, 1 - days), to: today })),
    });
  };

  const download: Handler = async (req, res) => {
    const { tables } = await readReport(services, actor(req), req.query, ENGLISH);
    const table = found(tables.find(({ id }) => id === req.query.csv));
    res.attachment(`${table.id}.csv`).send(asCsv(table, config.CURRENCY));
  };

  router.get('/reports', allow(MANAGERS), show);
}
