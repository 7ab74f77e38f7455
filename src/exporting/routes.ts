import type { Router } from 'express';
import { filterOf, parseQuery } from '../console/query.ts';
import type { Kind } from '../importing/columns.ts';
import type { Services } from '../services.ts';
import { allow } from '../web/access.ts';
import type { Handler } from '../web/forms.ts';
import { sendStream } from '../web/streaming.ts';
import { actor, MANAGERS, STAFF } from '../web/user.ts';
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
