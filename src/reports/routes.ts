import type { Request, Router } from 'express';
import { registered } from '../platform/capability.ts';
import { found } from '../platform/errors.ts';
import type { Services } from '../platform/services.ts';
import { dayOf } from '../platform/util/time.ts';
import { allow } from '../platform/web/access.ts';
import { CSV_START, csvLine } from '../platform/web/csv.ts';
import { parse, type Handler } from '../platform/web/forms.ts';
import { actor, MANAGERS } from '../platform/web/user.ts';
import { loadLists } from '../setup/lists/lists.ts';
import { withDrawing } from './charts.ts';
import { later, periodAsked } from './period.ts';
import { groupingsFor, reportQuery, ticketReport } from './ticket-report.ts';
import { needsToday } from './today.ts';

export function reportRoutes(router: Router, services: Services): void {
  const { config, now } = services;

  async function reportOf(req: Request) {
    const [user, query, period] = [
      actor(req),
      parse(reportQuery, req.query),
      periodAsked(req.query, config.TIME_ZONE, now()),
    ];
    const { by, tables } = await ticketReport(services, user, period, query);
    for (const reporter of registered(services, 'report'))
      tables.push(...(await reporter(services, user, period)));
    return { period, tables, query: { ...query, by } };
  }

  const show: Handler = async (req, res) => {
    const [user, today] = [actor(req), dayOf(now(), config.TIME_ZONE)];
    if (req.query.csv) return download(req, res);
    const report = await reportOf(req);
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
    const { id, by, columns, rows } = found(
      (await reportOf(req)).tables.find((table) => table.id === req.query.csv),
    );
    const units = { minutes: ' (minutes)', percent: ' (%)', money: ` (${config.CURRENCY})` };
    const header = [by, ...columns.map(({ label, unit }) => label + (unit ? units[unit] : ''))];
    const lines = [
      header,
      ...rows.map(({ label, cells }) => [label, ...cells.map(({ value }) => value)]),
    ];
    res.attachment(`${id}.csv`).send(CSV_START + lines.map(csvLine).join(''));
  };

  router.get('/reports', allow(MANAGERS), show);
}
