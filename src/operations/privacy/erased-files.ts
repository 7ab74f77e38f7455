import { removeStored } from '../../platform/files/store.ts';
import type { Services } from '../../platform/services.ts';
import { erasedFileTake } from './procedures.ts';

/** Removes the bytes of files whose rows have gone, those that an interrupted run left too. */
export async function removeErasedFiles({ config, db }: Services): Promise<void> {
  for (let removedIds: number[] = []; ;) {
    const { files } = await db.call(erasedFileTake, { removedIds });
    if (files.length === 0) return;
    for (const { storedAs } of files) await removeStored(config, storedAs);
    removedIds = files.map(({ id }) => id);
  }
}
