import { join } from 'node:path';
import { z } from 'zod';
import { errorCode, isDiskFull, oneLine } from '../../platform/errors.ts';
import { adoptFiles } from '../../platform/files/adopting.ts';
import { inScratchFolder } from '../../platform/scratch/scratch.ts';
import type { Services } from '../../platform/services.ts';
import { counted } from '../../platform/util/text.ts';
import { checkEntries, DATABASE, fingerprintsIn } from './format.ts';
import { mendLostTerms } from './lost-terms.ts';
import { emptinessGet } from './procedures.ts';

export async function restore(services: Services, file: string): Promise<string> {
  const { db, config } = services;
  const { people, tickets } = (await db.call(emptinessGet, {})).counts;
  if (people + tickets > 0)
    throw new Error(
      `The database is not empty: it has ${counted(people, 'person', 'people')} and ${counted(tickets, 'ticket')}. Restore into a new one`,
    );

  await inScratchFolder(config, async (folder) => {
    await checkEntries(file, folder).catch((error: unknown) => {
      if (isDiskFull(error) || errorCode(error) === 'ENOENT') throw error;
      throw new Error(
        `${file} is damaged, or is not a backup: ${error instanceof z.ZodError ? error.issues[0]?.message : oneLine(error)}`,
      );
    });
    await mendLostTerms(services, join(folder, DATABASE));
    const source = await fingerprintsIn(folder);
    await db.loadSnapshot(join(folder, DATABASE), async (loaded) => {
      const differences = source.differences(loaded);
      if (differences.length > 0)
        throw new Error(
          `Nothing was restored, because the database would differ from the backup: ${differences.join('; ')}`,
        );
      await adoptFiles(config, folder);
    });
  });
  const { counts } = await db.call(emptinessGet, {});
  return `Restored ${counted(counts.people, 'person', 'people')} and ${counted(counts.tickets, 'ticket')}.`;
}
