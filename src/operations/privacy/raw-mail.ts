/** The originals of mail that was set aside, and mail that is attached to a ticket. */
import { readFile } from 'node:fs/promises';
import { errorCode } from '../../platform/errors.ts';
import { newName, pathOf, writeFile } from '../../platform/files/store.ts';
import type { Services } from '../../platform/services.ts';
import type { MailRedaction } from './mime.ts';
import { mailFileReplace } from './procedures.ts';
import { rewrite, type StoredText } from './stored-texts.ts';

const isAutomatic = ({ item }: StoredText) => item === 'automatic';
const mailFilesIn = (texts: StoredText[]) => texts.filter(({ form }) => form === 'mail');

/** A bounce quotes the desk's mail in whatever form, so it goes whole. */
export async function discardAutomaticMail(services: Services, texts: StoredText[]): Promise<void> {
  for (const file of mailFilesIn(texts).filter(isAutomatic)) await rewrite(services, file, '');
}

/** Automatic mail that matches is discarded. Any other may be a request, and is written anew. */
export async function redactMailFiles(
  services: Services,
  texts: StoredText[],
  redactor: (text: StoredText) => MailRedaction,
): Promise<void> {
  const { config, db } = services;
  for (const file of mailFilesIn(texts)) {
    const raw = await readFile(pathOf(config, file.content)).catch((error: unknown) => {
      if (errorCode(error) !== 'ENOENT') throw error;
    });
    if (!raw) continue;
    const { redactedMail } = await import('./mime.ts');
    const result = await redactedMail(raw, redactor(file));
    if (result === raw) continue;
    if (isAutomatic(file)) {
      await discardAutomaticMail(services, [file]);
      continue;
    }
    const storedAs = newName();
    const size = await writeFile(pathOf(config, storedAs), [result]);
    await db.call(mailFileReplace, { was: file.content, storedAs, size });
  }
}
