import { createReadStream } from 'node:fs';
import { mapRefusals, type Caller } from '../db/database.ts';
import { Forbidden, found, InvalidInput } from '../errors.ts';
import { t, type Message } from '../messages/message.ts';
import type { Recorded } from '../messages/records.ts';
import type { Services } from '../services.ts';
import { clipped, shortened, storable } from '../util/text.ts';
import type { Actor, SignedIn } from '../web/user.ts';
import { fileKinds } from './kinds.ts';
import { preparePicture } from './preparing.ts';
import * as sql from './procedures.ts';
import type { FileFacts, Holder, StoredFile } from './procedures.ts';
import { newName, pathOf, removeStored, writeFile } from './store.ts';
import { MAX_PIXELS } from './toolkit.ts';

export const MAX_FILES = 50;
const MAX_DRAFTS = 500;

export type Bytes = Parameters<typeof writeFile>[1];

/** Keeps what was typed, but for characters that would disguise an extension. */
function cleanName(name: string): string {
  const plain =
    storable(name)
      .replace(/[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu, '')
      .trim() || 'file';
  const extension = /\.\w{1,10}$/.exec(plain)?.[0] ?? '';
  return plain.length > 255 ? clipped(plain, 255 - extension.length) + extension : plain;
}

/** `why` is given the file's name, cut to fit into a sentence. */
export const refusal = (name: string, why: (name: string) => Message, status?: number) =>
  new InvalidInput({ upload: why(shortened(name, 60)) }, status);

async function* within(megabytes: number, name: string, bytes: Bytes) {
  let size = 0;
  for await (const chunk of bytes) {
    size += chunk.length;
    if (size > megabytes * 2 ** 20)
      throw refusal(name, (name) =>
        t('“{name}” is larger than the limit of {max} MB', { name, max: megabytes }),
      );
    yield chunk;
  }
}

/**
 * `upload` refuses what passes a limit. `keep` is for mail, whose sender is not there to be told:
 * a blocked type gets a harmless ending, and a huge picture stays a plain file. `raw` is not looked at.
 */
export type Treatment = 'upload' | 'keep' | 'raw';

/** Puts bytes in the store, and hands their facts to `record`. If anything fails, none stay. */
export async function storing<T>(
  { config }: Services,
  given: string,
  bytes: Bytes,
  treatment: Treatment,
  record: (stored: Omit<FileFacts, 'id'> & { storedAs: string }) => Promise<T>,
): Promise<T> {
  let name = cleanName(given);
  const type = /\.([^.]+?)[. ]*$/.exec(name)?.[1]?.toLowerCase() ?? '';
  if (config.BLOCKED_FILE_TYPES.includes(type)) {
    if (treatment === 'upload')
      throw refusal(name, (name) =>
        t('“{name}” is of the type .{type}, which is not accepted. Put it in a ZIP file', {
          name,
          type,
        }),
      );
    name = cleanName(`${name}.blocked`);
  }

  const storedAs = newName();
  try {
    const size = await writeFile(
      pathOf(config, storedAs),
      treatment === 'upload' ? within(config.MAX_FILE_MB, name, bytes) : bytes,
    );
    const picture = treatment === 'raw' ? undefined : await preparePicture(config, storedAs);
    if (picture === 'too-large' && treatment === 'upload')
      throw refusal(name, (name) =>
        t('“{name}” has more than the limit of {max} million pixels', {
          name,
          max: MAX_PIXELS / 1e6,
        }),
      );
    return await record({
      storedAs,
      name,
      size,
      format: null,
      width: null,
      height: null,
      pages: null,
      originalWidth: null,
      scan: null,
      ...(typeof picture === 'object' && picture),
    });
  } catch (error) {
    await removeStored(config, storedAs).catch(() => undefined);
    throw error;
  }
}

/** Stores a file as its owner's draft. */
export function addFile(
  services: Services,
  ownerId: number,
  name: string,
  bytes: Bytes,
  treatment: Treatment = 'upload',
): Promise<FileFacts> {
  return storing(services, name, bytes, treatment, async (stored) => {
    const maxDrafts = treatment === 'upload' ? MAX_DRAFTS : 2 ** 31 - 1;
    const adding = services.db.call(sql.fileAdd, {
      ...stored,
      ownerId,
      maxDrafts,
      now: services.now(),
    });
    const { file } = await mapRefusals(
      {
        'too-many': {
          upload: t('You have {max} unsent files. They are cleared after a day', {
            max: MAX_DRAFTS,
          }),
        },
      },
      adding,
    );
    return { ...stored, ...file };
  });
}

/** The same bytes and name, as a draft of `ownerId`'s. */
export function copyFile(
  services: Services,
  ownerId: number,
  file: StoredFile,
): Promise<FileFacts> {
  const bytes = createReadStream(pathOf(services.config, file.storedAs));
  return addFile(services, ownerId, file.name, bytes, 'keep');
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
  await mapRefusals(
    { 'file-gone': { upload: gone } },
    db.call(sql.fileAttach, { ownerId, fileIds, holder, holderId, picturesOnly }),
  );
}

export async function readFile(
  { db, now }: Services,
  by: Actor,
  fileId: number,
): Promise<StoredFile> {
  return found((await db.call(sql.fileGet, { actorId: by.id, fileId, now: now() })).file);
}

/** Commits a change to a file together with whatever its holder records of it. */
export type ChangingFile = (
  by: SignedIn,
  file: StoredFile,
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
  const file = await readFile(services, by, fileId);
  if (!file.deletes) throw new Forbidden(t('Only a technician can delete this file.'));
  await changing(by, file, fileKinds('file-deleted'), ({ db }) =>
    db.call(sql.fileDelete, { actorId: by.id, fileId }),
  );
  await removeStored(services.config, file.storedAs);
  return file;
}
