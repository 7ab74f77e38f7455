/** Has a message read in its lane. Its bytes go there and back through files, which cost no memory. */
import { createHash } from 'node:crypto';
import { createReadStream } from 'node:fs';
import { rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { isDiskFull, wordsOf } from '../../platform/errors.ts';
import { OutOfMemory, PastDeadline } from '../../platform/jobs/offloading.ts';
import { joined, t, type Message } from '../../platform/messages/message.ts';
import { newScratchFolder } from '../../platform/scratch/scratch.ts';
import type { Services } from '../../platform/services.ts';
import { SECOND } from '../../platform/util/time.ts';
import { hasToken } from '../../tickets/mail/tokens.ts';
import { NO_ENVELOPE, type Incoming } from './incoming.ts';
import { formerReading, reading, readingAgain, readingLane } from './lanes.ts';
import { phrasesIn } from './phrases.ts';

export const MAX_MAIL_MB = 100;
const MAX_HEAD = 2 ** 18;

export interface Read {
  mail: Incoming;
  /** Why `mail` only stands in for it. */
  problem?: Message;
}

function problemOf(error: unknown): Message {
  const { deadline, memoryMb } = readingLane.limits;
  if (error instanceof PastDeadline)
    return t('It could not be read within {seconds, number} seconds', {
      seconds: deadline / SECOND,
    });
  if (error instanceof OutOfMemory)
    return t('It could not be read within {max, number} MB of memory', { max: memoryMb });
  return t('It can’t be read: {problem}', { problem: wordsOf(error) });
}

/** It keeps its sender and its thread, if its headers can be read. */
async function unread({ languages }: Services, raw: Buffer, problem: Message): Promise<Read> {
  const end = raw.toString('latin1', 0, MAX_HEAD).search(/\n\r?\n/);
  const head = end > 0 && Buffer.from(raw.subarray(0, end + 1));
  const envelope =
    (head && (await readingAgain('readEnvelope', head).catch(() => undefined))) || NO_ENVELOPE;
  const key = createHash('sha256').update(raw).digest('hex');
  // An answer holds tokens and quotes, which are not for everyone on its ticket.
  const isAnswer = envelope.references.length > 0 || hasToken(envelope.subject);
  const said = isAnswer
    ? t('A mail has come, and staff can open its original.')
    : t('A mail is attached as it came.');
  const file = {
    name: 'original.eml',
    named: true,
    digest: key,
    size: raw.length,
    bytes: () => [raw],
  };
  const mail: Incoming = {
    ...envelope,
    key,
    nature: 'machine',
    text: languages.standard.text(joined([said, problem])),
    html: null,
    quoted: '',
    ...(isAnswer ? { original: raw, files: [] } : { files: [{ ...file, standing: 'attached' }] }),
  };
  return { mail, problem };
}

async function read(
  services: Services,
  raw: Buffer,
  path: string,
  filesPath: string,
): Promise<Read> {
  if (raw.length > MAX_MAIL_MB * 2 ** 20)
    return unread(services, raw, t('It is larger than {max} MB', { max: MAX_MAIL_MB }));
  await writeFile(path, raw, { mode: 0o600 });
  try {
    const phrases = phrasesIn(services.languages.standard, services.config.TIME_ZONE);
    const mail = await reading('readStoredMail', path, filesPath, phrases);
    if (!mail)
      return await unread(
        services,
        raw,
        t('It can’t be read: {problem}', { problem: t('It is not a mail message') }),
      );
    const files = mail.files.map(({ start, end, ...file }) => ({
      ...file,
      bytes: () => (end > start ? createReadStream(filesPath, { start, end: end - 1 }) : []),
    }));
    const formerKey = () => formerReading('formerKeyOf', path).catch(() => undefined);
    return { mail: { ...mail, files, original: raw, formerKey } };
  } catch (error) {
    if (isDiskFull(error)) throw error;
    return unread(services, raw, problemOf(error));
  }
}

/** If this process is killed, the next to start removes the two files. */
export async function withRead<T>(
  services: Services,
  raw: Buffer,
  work: (read: Read) => Promise<T>,
): Promise<T> {
  const scratch = await newScratchFolder(services.config);
  try {
    return await work(await read(services, raw, join(scratch, 'mail'), join(scratch, 'files')));
  } finally {
    await rm(scratch, { recursive: true, force: true }).catch(() => undefined);
  }
}
