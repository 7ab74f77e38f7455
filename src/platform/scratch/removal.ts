import { readFile, rm } from 'node:fs/promises';
import { basename, join } from 'node:path';

/** In a scratch folder: names the folder elsewhere in which its owner is writing a file. */
export const NOTE = 'writing-in';

export const partialPath = (scratch: string, folder: string) =>
  join(folder, `deskhand-${basename(scratch)}.partial`);

export async function removeScratch(scratch: string): Promise<void> {
  const elsewhere = await readFile(join(scratch, NOTE), 'utf8').catch(() => '');
  // That folder may be a share that has gone, which must not keep this one.
  if (elsewhere) await rm(partialPath(scratch, elsewhere)).catch(() => undefined);
  await rm(scratch, { recursive: true, force: true, maxRetries: 5 });
}
