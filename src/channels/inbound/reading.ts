/** Reads a raw message. It stores nothing and fetches nothing, and runs in a lane. */
import { createHash } from 'node:crypto';
import { writeFile } from 'node:fs/promises';
import { ENGLISH } from '../../platform/messages/language.ts';
import { allParts, digestOf, isMail, partsOf, type Part, type Source } from '../mime/parts.ts';
import { unpacked } from '../mime/unpacking.ts';
import { natureOf } from './automatic.ts';
import { envelopeOf } from './envelope.ts';
import { Headers } from './headers.ts';
import type { Envelope, MailFile, Reading } from './incoming.ts';
import { phrasesIn, type Phrases } from './phrases.ts';
import { told } from './telling.ts';

/** Mail servers change a message's other headers, its encodings and the ends of its lines. */
function keyOf(message: Part, { messageId, from, subject }: Envelope): string {
  const date = new Headers(message.headers).get('date')?.trim();
  const hash = createHash('sha256').update(
    JSON.stringify([messageId, date, from?.address, subject]),
  );
  for (const { type, content, children } of allParts(message)) {
    if (children.length > 0) continue;
    const isText = /^(text|message)\//.test(type);
    const same = isText
      ? Buffer.from(content.toString('latin1').replaceAll('\r', '').trim(), 'latin1')
      : content;
    hash.update(digestOf(same));
  }
  return hash.digest('hex');
}

/** Undefined if it is no mail message. */
export async function readMail(
  source: Source,
  phrases = phrasesIn(ENGLISH, 'UTC'),
): Promise<Reading<MailFile & { content: Buffer }> | undefined> {
  const message = await partsOf(source);
  if (!isMail(message)) return undefined;
  const envelope = await envelopeOf(message);
  const key = keyOf(message, envelope);
  const { files, ...words } = await told(await unpacked(message), phrases, envelope);
  const start = `${words.text}\n${words.quoted}`.slice(0, 1_000_000);
  return {
    ...envelope,
    ...words,
    key,
    nature: natureOf(new Headers(message.headers), envelope.subject, start),
    files: files.map((file) => ({
      ...file,
      size: file.content.length,
      digest: digestOf(file.content),
    })),
  };
}

/** The files are written to `filesPath`, end to end, so that no process holds them twice. */
export async function readStoredMail(path: string, filesPath: string, phrases: Phrases) {
  const mail = await readMail(path, phrases);
  if (!mail) return undefined;
  await writeFile(
    filesPath,
    mail.files.map(({ content }) => content),
    { mode: 0o600 },
  );
  let end = 0;
  const files = mail.files.map(({ content, ...file }) => ({
    ...file,
    start: end,
    end: (end += content.length),
  }));
  return { ...mail, files };
}

/** For a message whose body can't be read. */
export async function readEnvelope(head: Buffer): Promise<Envelope | undefined> {
  const message = await partsOf(head);
  return isMail(message) ? envelopeOf(message) : undefined;
}

export async function inspectMail(raw: Buffer) {
  const mail = await readMail(raw);
  if (!mail) throw new Error('It is not a mail message');
  const { nature, from, subject, text, quoted, files } = mail;
  return {
    kind: nature === 'machine' ? 'human' : nature,
    from: from?.address ?? null,
    subject,
    text,
    quoted,
    attachments: files.flatMap(({ name, named }) => (named ? [name] : [])),
  };
}
