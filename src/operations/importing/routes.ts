import type { Request, Router } from 'express';
import { InvalidInput } from '../../platform/errors.ts';
import { draftIds } from '../../platform/files/uploads.ts';
import { t } from '../../platform/messages/message.ts';
import type { Services } from '../../platform/services.ts';
import { allow } from '../../platform/web/access.ts';
import { idParam } from '../../platform/web/fields.ts';
import { Form, posted, submit, typedIn, type Handler } from '../../platform/web/forms.ts';
import { actor, MANAGERS } from '../../platform/web/user.ts';
import { describe } from './importing.ts';
import { openUpload, previewOf, readPlan } from './previewing.ts';
import { currentImport, startImport } from './running.ts';

export function importRoutes(router: Router, services: Services): void {
  const uploadOf = (req: Request) => openUpload(services, actor(req), idParam(req), req.query.kind);

  const start: Handler = async (_req, res) => {
    const current = await currentImport.read(services.db);
    if (current?.running) res.set('Refresh', '2');
    res.page('operations/importing/index', {
      current,
      summary: current?.tally && describe(current.tally),
    });
  };

  const upload: Handler = async (req, res) => {
    const fileId = draftIds(typedIn(req)).at(-1);
    if (!fileId) throw new InvalidInput({ upload: t('Choose a CSV or Excel file') });
    const { plan } = await openUpload(services, actor(req), fileId, posted(req, 'kind'));
    res.go(`/admin/import/${fileId}?kind=${plan.kind}`);
  };

  const show: Handler = async (req, res) =>
    res.page('operations/importing/columns', await uploadOf(req));

  const proceed: Handler = async (req, res) => {
    const page = await uploadOf(req);
    const plan = readPlan(page.plan.kind, page.sheet.headers, (name) => posted(req, name));
    const preview = await previewOf(services, page.path, plan, services.languages.of(req));
    if (!posted(req, 'run')) {
      res.locals.form = new Form(typedIn(req));
      return res.page('operations/importing/columns', { ...page, preview });
    }
    await startImport(services, actor(req).id, page.file, plan);
    res.go('/admin/import');
  };

  const managers = allow(MANAGERS);
  router
    .get('/admin/import', managers, start)
    .post('/admin/import', managers, submit(start, upload))
    .get('/admin/import/:id', managers, show)
    .post('/admin/import/:id', managers, submit(show, proceed));
}
