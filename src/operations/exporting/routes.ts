import type { Router } from 'express';
import type { Services } from '../../platform/services.ts';
import { allow } from '../../platform/web/access.ts';
import type { Handler } from '../../platform/web/forms.ts';
import { sendStream } from '../../platform/web/streaming.ts';
import { actor, MANAGERS, STAFF } from '../../platform/web/user.ts';
import { filterOf, parseQuery } from '../../tickets/console/query.ts';
import type { Kind } from '../importing/columns.ts';
import { exportCsv } from './exporting.ts';

export function exportRoutes(router: Router, services: Services): void {
  const download =
    (kind: Kind): Handler =>
    async (req, res) => {
      const filter =
        kind === 'tickets' ? filterOf(parseQuery(req.query), actor(req), services) : {};
      await sendStream(res, `${kind}.csv`, await exportCsv(services, actor(req), kind, filter));
    };
  router
    .get('/export/tickets.csv', allow(STAFF), download('tickets'))
    .get('/export/assets.csv', allow(STAFF), download('assets'))
    .get('/export/people.csv', allow(MANAGERS), download('people'));
}
