/** What becomes of the files that the scanner holds back. */
import { createReadStream } from 'node:fs';
import { audited } from '../../audit/audit.ts';
import { isRefusal, mapRefusals, type Caller } from '../../db/database.ts';
import { found } from '../../errors.ts';
import type { Job } from '../../jobs/runner.ts';
import { t } from '../../messages/message.ts';
import type { Services } from '../../services.ts';
import { MINUTE } from '../../util/time.ts';
import type { SignedIn } from '../../web/user.ts';
import type { ChangingFile } from '../files.ts';
import { fileKinds, quarantineEntry } from '../kinds.ts';
import { formatOf } from '../pictures/formats.ts';
import { fileReplace } from '../procedures.ts';
import { unlessMissing } from '../sending.ts';
import { pathOf, removeStored } from '../store.ts';
import { storing } from '../storing.ts';
import { isUp } from './clamd.ts';
import { quarantineDelete, quarantineList, quarantineSettle } from './procedures.ts';
import { scanStored } from './scanning.ts';

const heldFile = async ({ db }: Services, id: number) =>
  found(
    (await db.call(quarantineList, { id, skip: 0, take: 1 })).files[0],
    t('This file is no longer in quarantine.'),
  );

const CHANGED = { 'file-changed': { '': t('This file has changed meanwhile. Look at it again') } };

export async function releaseFile(
  services: Services,
  by: SignedIn,
  fileId: number,
  changing: ChangingFile,
): Promise<void> {
  const file = await heldFile(services, fileId);
  const { name, storedAs, scan: was, threat } = file;
  const verdict = { scan: 'released', threat } as const;
  const commit = (write: (tx: Caller) => Promise<unknown>) =>
    changing(by, file, fileKinds('file-released'), (inside) =>
      audited(inside, quarantineEntry(by, 'released', file), (tx) =>
        mapRefusals(CHANGED, write(tx)),
      ),
    );

  const path = pathOf(services.config, storedAs);
  if (was !== 'infected' || file.isPicture || !(await unlessMissing(formatOf(path)))) {
    await commit((tx) => tx.call(quarantineSettle, { fileId, storedAs, was, ...verdict }));
    return;
  }
  // No decoder was let near it until now.
  await storing(services, name, createReadStream(path), { treatment: 'keep', verdict }, (stored) =>
    commit((tx) => tx.call(fileReplace, { ...stored, fileId, wasStoredAs: storedAs })),
  );
  await removeStored(services.config, storedAs);
}

export async function discardFile(
  services: Services,
  by: SignedIn,
  fileId: number,
  changing: ChangingFile,
): Promise<void> {
  const file = await heldFile(services, fileId);
  const { storedAs } = file;
  await changing(by, file, fileKinds('file-deleted'), (inside) =>
    audited(inside, quarantineEntry(by, 'deleted', file), (tx) =>
      mapRefusals(CHANGED, tx.call(quarantineDelete, { fileId, storedAs })),
    ),
  );
  await removeStored(services.config, storedAs);
}

/** Longer than the two minutes after which clamd gives a file up, by its default MaxScanTime. */
const PATIENCE = 3 * MINUTE;

/** A file on which clamd fails is passed over, so that it keeps no other waiting. */
async function scanWaiting(services: Services, address: string, stopping: AbortSignal) {
  const { db } = services;
  for (let skip = 0; !stopping.aborted;) {
    const [file] = (await db.call(quarantineList, { scan: 'waiting', skip, take: 1 })).files;
    if (!file || !(await isUp(address))) return;
    const { id: fileId, storedAs } = file;
    const { scan, threat } = await scanStored(services, storedAs, { patience: PATIENCE, stopping });
    if (!scan || scan === 'waiting') skip++;
    else
      await db
        .call(quarantineSettle, { fileId, storedAs, was: 'waiting', scan, threat })
        .catch((error: unknown) => {
          if (!isRefusal(error, 'file-changed')) throw error;
        });
  }
}

export function scanJobs(services: Services): Job[] {
  const address = services.config.CLAMD_URL;
  if (!address) return [];
  const run = (stopping: AbortSignal) => scanWaiting(services, address, stopping);
  return [{ name: 'scan-files', every: MINUTE, run }];
}
