/** The import that a manager has started. It is stored, so any node takes it up, after a restart too. */
import { z } from 'zod';
import type { StoredReference } from '../../people/hooks.ts';
import { storedValue } from '../../platform/db/stored-value.ts';
import { InvalidInput, wordsOf } from '../../platform/errors.ts';
import { addFile, readFile } from '../../platform/files/files.ts';
import { pathOf } from '../../platform/files/store.ts';
import type { Job } from '../../platform/jobs/runner.ts';
import { t } from '../../platform/messages/message.ts';
import { packed } from '../../platform/messages/records.ts';
import type { Services } from '../../platform/services.ts';
import { SECOND } from '../../platform/util/time.ts';
import {
  closingLines,
  planSchema,
  runImport,
  sheetFor,
  tallySchema,
  type Plan,
} from './importing.ts';

const SHOWN_PROBLEMS = 20;

/** Each `cause`, and the `failure`, is a packed message. */
export const currentImport = storedValue(
  'import',
  z
    .object({
      byId: z.number(),
      fileId: z.number(),
      name: z.string(),
      plan: planSchema,
      running: z.boolean(),
      tally: tallySchema.optional(),
      problems: z.array(z.object({ line: z.number(), cause: z.string() })),
      badFileId: z.number().optional(),
      failure: z.string().optional(),
    })
    .nullable()
    .default(null),
);

export async function startImport(
  { db }: Services,
  byId: number,
  { id: fileId, name }: { id: number; name: string },
  plan: Plan,
): Promise<void> {
  if ((await currentImport.read(db))?.running)
    throw new InvalidInput(
      { '': t('Another import is running. Try again when it has finished') },
      409,
    );
  await currentImport.write(db, { byId, fileId, name, plan, running: true, problems: [] });
}

export function importJob(services: Services): Job {
  const { db, config } = services;
  async function run(stopping: AbortSignal) {
    const job = await currentImport.read(db);
    if (!job?.running) return;
    const { byId, plan } = job;
    job.problems = [];
    try {
      const { storedAs } = await readFile(services, { id: byId, name: '' }, job.fileId);
      const sheet = await sheetFor(services, pathOf(config, storedAs), plan);
      const badRows: string[] = [];
      job.tally = await runImport(services, sheet, plan, {
        byId,
        stopping,
        progress: (tally) => currentImport.write(db, { ...job, tally }),
        bad: ({ line, cause }, csv) =>
          badRows.push(csv) <= SHOWN_PROBLEMS && job.problems.push({ line, cause: packed(cause) }),
      });
      if (stopping.aborted) return;
      if (badRows.length > 0) {
        const bytes = Buffer.from(badRows.join('') + closingLines(sheet));
        job.badFileId = (await addFile(services, byId, 'bad-rows.csv', [bytes], 'raw')).id;
      }
    } catch (error) {
      job.failure = packed(wordsOf(error));
    }
    await currentImport.write(db, { ...job, running: false });
  }
  return { name: 'import', every: 2 * SECOND, run };
}

export async function importNaming({ db }: Services, personId: number): Promise<StoredReference[]> {
  const started = await currentImport.read(db);
  if (started?.byId !== personId) return [];
  const moveTo = (byId: number) => currentImport.write(db, { ...started, byId });
  return [{ name: t('the import of {name}', { name: started.name }), moveTo }];
}
