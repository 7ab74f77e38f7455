import { createReadStream } from 'node:fs';
import { audited } from '../audit/audit.ts';
import { mapRefusals, type Caller } from '../db/database.ts';
import { Forbidden, found, InvalidInput } from '../errors.ts';
import { t } from '../messages/message.ts';
import type { Recorded } from '../messages/records.ts';
import type { Services } from '../services.ts';
import type { Actor, SignedIn } from '../web/user.ts';
import { fileKinds, quarantineEntry } from './kinds.ts';
import * as sql from './procedures.ts';
import type { FileFacts, Holder, NewFile, StoredFile } from './procedures.ts';
import type { Verdict } from './scanning/clamd.ts';
import { isHeld, whyHeld } from './scanning/states.ts';
import { pathOf, removeStored } from './store.ts';
import { storing, type Bytes, type Treatment } from './storing.ts';

export const MAX_FILES = 50;
const MAX_DRAFTS = 500;

async function addDraft(
  { db, now }: Services,
  ownerId: number,
  stored: NewFile,
  maxDrafts = 2 ** 31 - 1,
): Promise<FileFacts> {
  const tooMany = t('You have {max} unsent files. They are cleared after a day', {
    max: MAX_DRAFTS,
  });
  const { file } = await mapRefusals(
    { 'too-many': { upload: tooMany } },
    db.call(sql.fileAdd, { ...stored, ownerId, maxDrafts, now: now() }),
  );
  return { ...stored, ...file };
}

/** Stores a file as its owner's draft. One that the scanner holds back is stored too. */
export function addFile(
  services: Services,
  ownerId: number,
  name: string,
  bytes: Bytes,
  treatment: Treatment = 'upload',
  verdict?: Verdict,
): Promise<FileFacts> {
  return storing(services, name, bytes, { treatment, verdict, ownerId }, (stored) =>
    addDraft(services, ownerId, stored, treatment === 'upload' ? MAX_DRAFTS : undefined),
  );
}

function assertNotHeld(file: FileFacts): void {
  if (isHeld(file)) throw new InvalidInput({ '': whyHeld(file) }, 403);
}

/** The same bytes and name, as a draft of `ownerId`'s. */
export async function copyFile(
  services: Services,
  ownerId: number,
  file: StoredFile,
): Promise<FileFacts> {
  assertNotHeld(file);
  const { name, storedAs, originalWidth, originalHeight } = file;
  const bytes = createReadStream(pathOf(services.config, storedAs));
  return storing(services, name, bytes, { treatment: 'keep', verdict: file, ownerId }, (stored) =>
    addDraft(services, ownerId, { ...stored, originalWidth, originalHeight }),
  );
}

export async function attachFiles(
  db: Caller,
  ownerId: number,
  fileIds: number[],
  holder: Holder,
  holderId: number,
): Promise<void> {
  if (fileIds.length === 0) return;
  const picturesOnly = ['album', 'post', 'product'].includes(holder);
  const gone = picturesOnly
    ? t('One of the files is not a picture, or has expired. Untick it, and choose it again')
    : t('One of the files has expired. Untick it, and choose it again');
  const infected = t('The scanner found a virus in one of the pictures. Take it out');
  await mapRefusals(
    { 'file-gone': { upload: gone }, 'file-infected': { upload: infected } },
    db.call(sql.fileAttach, { ownerId, fileIds, holder, holderId, picturesOnly }),
  );
}

/** It may be in quarantine, so this is for saying what it is, never for its bytes. */
export async function findFile(
  { db, now }: Services,
  by: Actor,
  fileId: number,
): Promise<StoredFile> {
  return found((await db.call(sql.fileGet, { actorId: by.id, fileId, now: now() })).file);
}

/** Refuses one that is in quarantine. */
export async function readFile(services: Services, by: Actor, fileId: number): Promise<StoredFile> {
  const file = await findFile(services, by, fileId);
  assertNotHeld(file);
  return file;
}

/** Commits a change to a file together with whatever its holder records of it. */
export type ChangingFile = (
  by: SignedIn,
  file: Pick<StoredFile, 'id' | 'holder' | 'ticketId' | 'internal'>,
  what: Recorded,
  write: (inside: Services) => Promise<unknown>,
) => Promise<unknown>;

/** Returns the file as it was. */
export async function deleteFile(
  services: Services,
  by: SignedIn,
  fileId: number,
  changing: ChangingFile,
): Promise<StoredFile> {
  const file = await findFile(services, by, fileId);
  if (!file.deletes) throw new Forbidden(t('Only a technician can delete this file.'));
  const remove = (db: Caller) => db.call(sql.fileDelete, { actorId: by.id, fileId });
  await changing(by, file, fileKinds('file-deleted'), (inside) =>
    isHeld(file)
      ? audited(inside, quarantineEntry(by, 'deleted', file), remove)
      : remove(inside.db),
  );
  await removeStored(services.config, file.storedAs);
  return file;
}
