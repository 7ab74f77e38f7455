/** An uploaded file, from the guess at its columns to a trial of its first rows. */
import { NotFound } from '../../platform/errors.ts';
import { readFile } from '../../platform/files/files.ts';
import { pathOf } from '../../platform/files/store.ts';
import type { Language } from '../../platform/messages/language.ts';
import { t } from '../../platform/messages/message.ts';
import { packed } from '../../platform/messages/records.ts';
import type { Services } from '../../platform/services.ts';
import { parse } from '../../platform/web/forms.ts';
import type { Actor } from '../../platform/web/user.ts';
import { IGNORE } from './columns.ts';
import { fieldsOf, planSchema, runImport, sheetFor, type Plan } from './importing.ts';
import type { Problems } from './views.ts';

const MAX_TRIED = 200;

/** The upload, with its columns as they are guessed, and what each can be set to. */
export async function openUpload(services: Services, by: Actor, fileId: number, kind: unknown) {
  const file = await readFile(services, by, fileId);
  if (file.holder !== 'draft') throw new NotFound();
  const [path, plan] = [pathOf(services.config, file.storedAs), parse(planSchema, { kind })];
  const sheet = await sheetFor(services, path, plan);
  const fields = Object.entries(await fieldsOf(services, plan.kind));
  const options = [
    ...fields.map(([id, { title }]) => ({ id, name: title })),
    { id: IGNORE, name: t('Leave out') },
  ];
  const { headers } = sheet;
  // Columns that share a header are chosen for together.
  const firsts = [...new Set(headers)].filter(Boolean).map((header) => headers.indexOf(header));
  return { file, path, plan, sheet, firsts, options };
}

/** What a manager chose on the page of columns. */
export function readPlan(kind: Plan['kind'], headers: string[], field: (name: string) => string) {
  return parse(planSchema, {
    kind,
    map: headers.flatMap((header, at) =>
      field(`c${at}`) && header ? [[header, field(`c${at}`)]] : [],
    ),
    requester: field('requester').trim(),
    order: field('order') || undefined,
  });
}

export async function previewOf(services: Services, path: string, plan: Plan, language: Language) {
  const sheet = await sheetFor(services, path, plan);
  const [rows, problems]: [string[][], Problems] = [[], []];
  await runImport(services, sheet, plan, {
    dryRun: true,
    maxRows: MAX_TRIED,
    language,
    row: (shown) => rows.push(shown),
    bad: ({ line, cause }) => problems.push({ line, cause: packed(cause) }),
  });
  return {
    rows: rows.slice(0, 5),
    problems: problems.slice(0, 10),
    tried: Math.min(MAX_TRIED, sheet.count),
    bad: problems.length,
  };
}
