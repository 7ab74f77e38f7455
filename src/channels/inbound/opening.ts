/** Reads a stored mail or invitation for its page. It runs in a lane. */
import { readFile } from 'node:fs/promises';
import { shortened } from '../../platform/util/text.ts';
import { MAX_MESSAGE_LENGTH } from '../../tickets/core/text.ts';
import { decoded } from '../mime/charsets.ts';
import { allParts, isMail, valueOf } from '../mime/parts.ts';
import { isSigned, openedFile } from '../mime/unpacking.ts';
import type { Phrases } from './phrases.ts';
import { headerIn, told } from './telling.ts';
import { tokenless } from './tokenless.ts';

const MAX_HEADER = 2000;

async function open(path: string, phrases: Phrases) {
  const message = await openedFile(await readFile(path));
  return message && isMail(message) ? { message, ...(await told(message, phrases)) } : undefined;
}

/** A page asks for each of its pictures next. A stored file never changes. */
let last: { path: string; mail: Awaited<ReturnType<typeof open>> } | undefined;

export async function openMail(path: string, phrases: Phrases) {
  last = undefined;
  const { mail } = (last = { path, mail: await open(path, phrases) });
  if (!mail) return undefined;
  const { message, html, files } = mail;
  const header = (name: string) => tokenless(shortened(headerIn(message, name), MAX_HEADER));
  const all = message.headers.map((one) => `${one.line.split(':', 1)[0] ?? ''}: ${valueOf(one)}`);
  const sentAt = new Date(header('date'));
  return {
    from: header('from'),
    to: header('to'),
    cc: header('cc'),
    subject: header('subject'),
    sentAt: Number.isNaN(sentAt.getTime()) ? undefined : sentAt,
    headers: shortened(tokenless(all.join('\n')), 20 * MAX_HEADER),
    isSigned: allParts(message).some(isSigned),
    isDamaged: message.isDamaged === true,
    text: shortened(mail.text, MAX_MESSAGE_LENGTH),
    isCut: mail.text.length > MAX_MESSAGE_LENGTH,
    html,
    more: shortened(mail.quoted, MAX_MESSAGE_LENGTH),
    files: files.map(({ name, content, standing }, at) => ({
      number: at + 1,
      name,
      size: content.length,
      isShown: standing === 'placed' && pictureTypeOf(content) !== undefined,
    })),
  };
}

export type OpenedMail = NonNullable<Awaited<ReturnType<typeof openMail>>>;

/** Only what every browser shows as a picture, and as nothing else. */
function pictureTypeOf(content: Buffer): string | undefined {
  const start = content.toString('latin1', 0, 12);
  const types = { png: /^\x89PNG/, jpeg: /^\xff\xd8\xff/, gif: /^GIF8/, webp: /^RIFF.{4}WEBP/s };
  return Object.entries(types).find(([, pattern]) => pattern.test(start))?.[0];
}

export async function fileOfMail(path: string, number: number, phrases: Phrases) {
  if (last?.path !== path) await openMail(path, phrases);
  const file = last?.mail?.files[number - 1];
  return file && { name: file.name, content: file.content, format: pictureTypeOf(file.content) };
}

export async function openInvitation(path: string) {
  const { meetingsIn } = await import('../mime/calendar.ts');
  const cut = (text?: string) => text && tokenless(shortened(text, 5 * MAX_HEADER));
  return meetingsIn(decoded(await readFile(path))).map((meeting) => ({
    ...meeting,
    title: cut(meeting.title),
    place: cut(meeting.place),
    organiser: cut(meeting.organiser),
    description: cut(meeting.description),
  }));
}
