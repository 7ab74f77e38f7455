import type { Request, Router } from 'express';
import { InvalidInput, NotFound } from '../../platform/errors.ts';
import { readFile } from '../../platform/files/files.ts';
import { pathOf } from '../../platform/files/store.ts';
import { draftIds } from '../../platform/files/uploads.ts';
import type { Services } from '../../platform/services.ts';
import { allow } from '../../platform/web/access.ts';
import { idParam } from '../../platform/web/fields.ts';
import { Form, parse, posted, submit, typedIn, type Handler } from '../../platform/web/forms.ts';
import { actor, MANAGERS } from '../../platform/web/user.ts';
import { IGNORE } from './columns.ts';
import { describe, fieldsOf, planSchema, runImport, sheetFor, type Plan } from './importing.ts';
import { currentImport } from './running.ts';
import type { Sheet } from './sheet.ts';
import type { Problems } from './views.ts';

const PREVIEWED = 200;

export function importRoutes(router: Router, services: Services): void {
  const { db, config } = services;

  const start: Handler = async (_req, res) => {
    const current = await currentImport.read(db);
    if (current?.running) res.set('Refresh', '2');
    res.page('operations/importing/index', {
      current,
      summary: current?.tally && describe(current.tally),
    });
  };

  /** The upload, with its columns as they are guessed. */
  async function uploadOf(req: Request, fileId = idParam(req), kind: unknown = req.query.kind) {
    const file = await readFile(services, actor(req), fileId);
    if (file.holder !== 'draft') throw new NotFound();
    const [path, plan] = [pathOf(config, file.storedAs), parse(planSchema, { kind })];
    return { file, path, plan, sheet: await sheetFor(services, path, plan) };
  }

  const upload: Handler = async (req, res) => {
    const fileId = draftIds(typedIn(req)).at(-1);
    if (!fileId) throw new InvalidInput({ upload: 'Choose a CSV or Excel file' });
    const { plan } = await uploadOf(req, fileId, posted(req, 'kind'));
    res.go(`/admin/import/${fileId}?kind=${plan.kind}`);
  };

  async function previewOf(sheet: Sheet, plan: Plan) {
    const [rows, problems]: [string[][], Problems] = [[], []];
    await runImport(services, sheet, plan, {
      dryRun: true,
      most: PREVIEWED,
      row: (shown) => rows.push(shown),
      bad: (problem) => problems.push(problem),
    });
    return {
      rows: rows.slice(0, 5),
      problems: problems.slice(0, 10),
      tried: Math.min(PREVIEWED, sheet.count),
      bad: problems.length,
    };
  }

  const columns = async (req: Request) => {
    const upload = await uploadOf(req);
    const fields = Object.entries(await fieldsOf(services, upload.plan.kind));
    const options = fields.map(([id, { label }]) => ({ id, name: label }));
    const { headers } = upload.sheet;
    // Columns that share a header are chosen for together.
    const firsts = [...new Set(headers)].filter(Boolean).map((header) => headers.indexOf(header));
    return { ...upload, firsts, options: [...options, { id: IGNORE, name: 'Leave out' }] };
  };
  const show: Handler = async (req, res) =>
    res.page('operations/importing/columns', await columns(req));

  const proceed: Handler = async (req, res) => {
    const page = await columns(req);
    const map = page.sheet.headers.flatMap((header, at) =>
      posted(req, `c${at}`) && header ? [[header, posted(req, `c${at}`)]] : [],
    );
    const plan = parse(planSchema, {
      ...page.plan,
      map,
      requester: posted(req, 'requester').trim(),
      order: posted(req, 'order') || undefined,
    });
    const preview = await previewOf(await sheetFor(services, page.path, plan), plan);
    if (!posted(req, 'run')) {
      res.locals.form = new Form(typedIn(req));
      return res.page('operations/importing/columns', { ...page, preview });
    }
    if ((await currentImport.read(db))?.running)
      throw new InvalidInput(
        { '': 'Another import is running. Try again when it has finished' },
        409,
      );
    await currentImport.write(db, {
      byId: actor(req).id,
      fileId: page.file.id,
      name: page.file.name,
      plan,
      running: true,
      problems: [],
    });
    res.go('/admin/import');
  };

  const managers = allow(MANAGERS);
  router
    .get('/admin/import', managers, start)
    .post('/admin/import', managers, submit(start, upload))
    .get('/admin/import/:id', managers, show)
    .post('/admin/import/:id', managers, submit(show, proceed));
}
