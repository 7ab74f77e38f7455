/** Each mail is kept as it came. What is deleted or blacked out on its ticket leaves it too. */
import { createHash } from 'node:crypto';
import { createReadStream } from 'node:fs';
import { pipeline } from 'node:stream/promises';
import { isRefusal } from '../../platform/db/database.ts';
import { errorCode } from '../../platform/errors.ts';
import { addFile } from '../../platform/files/files.ts';
import { newName, pathOf, removeStored, writeFile } from '../../platform/files/store.ts';
import { TaskStopped } from '../../platform/jobs/offloading.ts';
import { t } from '../../platform/messages/message.ts';
import type { Services } from '../../platform/services.ts';
import { DESK } from '../../platform/web/user.ts';
import { rewriting } from './lanes.ts';
import { mailFileEdited, mailFileList, mailOriginalReplace } from './procedures.ts';

const MAX_ATTEMPTS = 5;

export async function storedDigest({ config }: Services, storedAs: string) {
  const hash = createHash('sha256');
  return pipeline(createReadStream(pathOf(config, storedAs)), hash).then(
    () => hash.digest('hex'),
    () => undefined,
  );
}

/** Takes the place of an original that can't be read, and so can't be changed. */
export function removedOriginal({ languages }: Services): Buffer {
  const said = t(
    'The original was removed, because something had to be taken out of it, and it could not be read.',
  );
  return Buffer.from(
    `Content-Type: text/plain; charset=utf-8\r\n\r\n${languages.standard.text(said)}`,
  );
}

/** Undefined if it has none of them. */
async function without(services: Services, storedAs: string, digests: string[], textName?: string) {
  const notice = services.languages.standard.text(
    t('This file was deleted or edited on the ticket.'),
  );
  return rewriting(
    'withoutFiles',
    pathOf(services.config, storedAs),
    digests,
    notice,
    textName,
  ).catch((error: unknown) => {
    if (error instanceof TaskStopped) return removedOriginal(services);
    if (errorCode(error) !== 'ENOENT') throw error;
    return undefined;
  });
}

/** As a draft, without the pictures that have been blacked out since they first came. */
export async function storeOriginal(
  services: Services,
  raw: Buffer,
  { blackedOut, hasVirus }: { blackedOut: string[]; hasVirus: boolean },
) {
  let bytes = raw;
  if (blackedOut.length > 0) {
    const storedAs = newName();
    await writeFile(pathOf(services.config, storedAs), [raw]);
    const removing = without(services, storedAs, blackedOut);
    bytes = (await removing.finally(() => removeStored(services.config, storedAs))) ?? raw;
  }
  // The scanner may not see into the container that the virus was unpacked from.
  const verdict = hasVirus ? ({ scan: 'infected', threat: null } as const) : undefined;
  return (await addFile(services, DESK.id, 'original.eml', [bytes], 'raw', verdict)).id;
}

async function takeOut(services: Services, ticketId: number, fileId: number): Promise<void> {
  const { config, db } = services;
  const { files } = await db.call(mailFileList, { ticketId });
  const own = files.find(({ id }) => id === fileId);
  // A forwarded mail's pictures stand in the message, and the mail is attached to it.
  const mails = files.filter(
    (one) =>
      one !== own && (one.mailPart === 'original' || (one.digest && /\.eml$/i.test(one.name))),
  );
  if (!own || own.mailPart === 'original' || !(own.isPicture || mails.length > 0)) return;
  const digest = await storedDigest(services, own.storedAs);
  const digests = [own.digest, own.uneditedDigest, digest].flatMap((one) => one ?? []);
  for (const { storedAs: was, eventId, mailPart } of mails) {
    const cameIn = mailPart === 'original' && eventId === own.eventId && own.digest;
    const bytes = await without(services, was, digests, cameIn ? own.name : undefined);
    if (!bytes) continue;
    const storedAs = newName();
    const size = await writeFile(pathOf(config, storedAs), [bytes]);
    await db.call(mailOriginalReplace, { was, storedAs, size }).catch(async (error: unknown) => {
      await removeStored(config, storedAs);
      throw error;
    });
    await removeStored(config, was);
  }
  await db.call(mailFileEdited, { fileId, digest });
}

/** This comes before the change itself, so that a failure leaves the file there to be changed again. */
export async function takeOutOfOriginals(
  services: Services,
  ticketId: number,
  fileId: number,
): Promise<void> {
  for (let attempt = 1; ; attempt++) {
    try {
      return await takeOut(services, ticketId, fileId);
    } catch (error) {
      if (!isRefusal(error, 'file-changed') || attempt === MAX_ATTEMPTS) throw error;
    }
  }
}
