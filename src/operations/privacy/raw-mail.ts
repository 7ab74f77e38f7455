/** The originals of mail, and the mails and invitations that are attached to a ticket. */
import { readFile } from 'node:fs/promises';
import { rewriting } from '../../channels/inbound/lanes.ts';
import { removedOriginal } from '../../channels/inbound/originals.ts';
import type { MailText } from '../../channels/mime/rewriting.ts';
import { errorCode } from '../../platform/errors.ts';
import { newName, pathOf, writeFile } from '../../platform/files/store.ts';
import { TaskStopped } from '../../platform/jobs/offloading.ts';
import type { Services } from '../../platform/services.ts';
import { redactedHtml } from './formats.ts';
import { redacted, type Redaction } from './matching.ts';
import { mailFileReplace } from './procedures.ts';
import { rewrite, type StoredText } from './stored-texts.ts';

export interface MailRedaction extends Redaction {
  /** Leaves the headers that say who wrote a held message, and which ticket it answers. */
  keepsRouting?: boolean;
}

const isAutomatic = ({ item }: StoredText) => item === 'automatic';
const mailFilesIn = (texts: StoredText[]) => texts.filter(({ form }) => form === 'mail');

/** A bounce quotes the desk's mail in whatever form, so it goes whole. */
export async function discardAutomaticMail(services: Services, texts: StoredText[]): Promise<void> {
  for (const file of mailFilesIn(texts).filter(isAutomatic)) await rewrite(services, file, '');
}

/** HTML that matches anywhere is cleaned, which drops whatever a reader would not have seen. */
function replacement({ text, routes, html, source = '' }: MailText, redaction: MailRedaction) {
  if (routes && redaction.keepsRouting) return undefined;
  if (![text, source].some((one) => redaction.find(one).length > 0)) return undefined;
  return html === undefined ? redacted(text, redaction) : redactedHtml(html, redaction);
}

/** Undefined if nothing in it matches. */
async function redactedFile(services: Services, file: StoredText, given: MailRedaction) {
  const path = pathOf(services.config, file.content);
  const redaction = { ...given, keepsRouting: given.keepsRouting && file.item !== 'original' };
  try {
    const replacements = (await rewriting('textsOf', path)).map((one) =>
      replacement(one, redaction),
    );
    const matches = replacements.some((one) => one !== undefined);
    return matches ? await rewriting('withTexts', path, replacements) : undefined;
  } catch (error) {
    if (errorCode(error) === 'ENOENT') return undefined;
    if (!(error instanceof TaskStopped)) throw error;
    if (file.item === 'original') return removedOriginal(services);
    // It may be the only copy of a request, so it stays, without what matches in its bytes.
    const text = await readFile(path, 'latin1');
    const result = redacted(text, {
      ...redaction,
      mark: Buffer.from(redaction.mark).toString('latin1'),
    });
    return result === text ? undefined : Buffer.from(result, 'latin1');
  }
}

/** Only the files that a technician can open count. */
export async function isInMailFiles(services: Services, texts: StoredText[], redaction: Redaction) {
  for (const file of mailFilesIn(texts).filter(({ place }) => place === 'attached-mail')) {
    const read = await rewriting('textsOf', pathOf(services.config, file.content)).catch(() => []);
    if (read.some(({ text, source = '' }) => redaction.find(`${text}\n${source}`).length > 0))
      return true;
  }
  return false;
}

/** Automatic mail that matches is discarded. Any other is written anew. */
export async function redactMailFiles(
  services: Services,
  texts: StoredText[],
  redactor: (text: StoredText) => MailRedaction,
): Promise<void> {
  const { config, db } = services;
  for (const file of mailFilesIn(texts)) {
    const result = await redactedFile(services, file, redactor(file));
    if (!result) continue;
    if (isAutomatic(file)) {
      await discardAutomaticMail(services, [file]);
      continue;
    }
    const storedAs = newName();
    const size = await writeFile(pathOf(config, storedAs), [result]);
    await db.call(mailFileReplace, { was: file.content, storedAs, size });
  }
}
