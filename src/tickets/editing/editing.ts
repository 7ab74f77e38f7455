/** Those who work a ticket can edit or withdraw what they wrote on it. What it was stays for them to read. */
import { isStale, unstamped } from '../../platform/editor/field.ts';
import { Forbidden, found, InvalidInput } from '../../platform/errors.ts';
import { attachFiles } from '../../platform/files/files.ts';
import { t } from '../../platform/messages/message.ts';
import { pictureIdsIn } from '../../platform/rich-text/input.ts';
import { showsFile } from '../../platform/rich-text/showing.ts';
import type { Services } from '../../platform/services.ts';
import { digest } from '../../platform/util/secrets.ts';
import type { Actor } from '../../platform/web/user.ts';
import { changeTicket, NotYourWork } from '../core/changes.ts';
import { remark } from '../core/history.ts';
import { reindex } from '../core/indexing.ts';
import { eventPicturesHandOver, ticketTextsGet, type TicketText } from '../core/procedures.ts';
import { readTicket } from '../core/reading.ts';
import { messageOf } from '../core/text.ts';
import { editingKinds } from './kinds.ts';
import { messageEdit, messageWithdraw } from './procedures.ts';

type Written = Pick<TicketText, 'kind' | 'actorId'>;

export const mayWithdraw = (by: Actor, { actorId, kind }: Written) =>
  actorId === by.id && (kind === 'reply' || kind === 'note');

/** A ticket needs its description, so that can only be edited. */
export const mayEdit = (by: Actor, message: Written) =>
  mayWithdraw(by, message) || (message.actorId === by.id && message.kind === 'filed');

export type FoundMessage = Awaited<ReturnType<typeof readMessage>>;

/** With its earlier versions, oldest first, for someone who works its ticket. */
export async function readMessage(services: Services, by: Actor, ticketId: number, id: number) {
  const ticket = await readTicket(services, by, ticketId);
  if (!ticket.canWork) throw new NotYourWork();
  const { events } = await services.db.call(ticketTextsGet, {
    actorId: by.id,
    ticketId: ticket.id,
  });
  const messages = events.filter(({ body }) => body !== null);
  return {
    ticket,
    message: found(messages.find((one) => one.id === id && one.kind !== 'earlier')),
    earlier: messages.filter(({ kind, parentId }) => kind === 'earlier' && parentId === id),
  };
}

export function assertEditable(by: Actor, message: Written): void {
  if (message.kind === 'withdrawn') throw new Forbidden(t('This message has been withdrawn.'));
  if (!mayEdit(by, message))
    throw new Forbidden(t('You can only change your own replies, notes and descriptions.'));
}

/** Changes with its words, also when they are redacted. */
export const versionOf = ({ body, html }: TicketText) => digest(JSON.stringify([body, html]));

const CHANGED = t(
  'This message was edited or redacted after you opened it. Compare it with yours, and save again to replace it',
);

/** Says whether anything changed. Nobody is mailed. A form names the `version` that it showed. */
export async function editMessage(
  services: Services,
  by: Actor,
  { ticket, message }: FoundMessage,
  given: { text: string; html: string; fileIds: number[]; version?: string },
): Promise<boolean> {
  assertEditable(by, message);
  const eventId = message.id;
  const held = ticket.files.flatMap((file) => (file.eventId === eventId ? file.id : []));
  // Reading it again could change it a little, which would be no edit of its writer's.
  const isUntouched = unstamped(given.html) === message.html && !isStale(given.html, given.text);
  const { body, html, ...files } = isUntouched
    ? { ...given, body: message.body ?? '', html: message.html }
    : await messageOf(services, by, 'body', { ...given, held: pictureIdsIn(message.html) });
  // A form that is sent twice names files that the message has by now.
  const fileIds = files.fileIds.filter((id) => !held.includes(id));
  if (!body && !html) throw new InvalidInput({ body: t('Write a message') });
  if (body === message.body && html === message.html && fileIds.length === 0) return false;
  if (given.version && given.version !== versionOf(message))
    throw new InvalidInput({ version: CHANGED }, 409);

  const takenOutIds = held.filter((id) => showsFile(message.html, id) && !showsFile(html, id));
  return changeTicket(services, by, ticket.id, () => ({
    history: [remark(editingKinds('message-edited'), { internal: message.internal })],
    async also(inside) {
      const [actorId, ticketId, now] = [by.id, ticket.id, inside.now()];
      const edit = { actorId, ticketId, eventId, body, html, takenOutIds, now };
      await inside.db.call(eventPicturesHandOver, { ticketId, eventId, fileIds: takenOutIds });
      await inside.db.call(messageEdit, edit);
      await attachFiles(inside.db, by.id, fileIds, 'event', eventId);
      await reindex(inside, ticketId);
    },
  }));
}

/** It becomes internal, with its files. Mail that has yet to go out leaves it out. */
export async function withdrawMessage(
  services: Services,
  by: Actor,
  { ticket, message }: FoundMessage,
): Promise<void> {
  if (message.kind === 'withdrawn' && message.actorId === by.id) return;
  assertEditable(by, message);
  if (!mayWithdraw(by, message))
    throw new Forbidden(t('A description can be edited, but not withdrawn.'));
  await changeTicket(services, by, ticket.id, () => ({
    history: [remark(editingKinds('message-withdrawn'), { internal: message.internal })],
    async also(inside) {
      const withdrawal = { actorId: by.id, ticketId: ticket.id, eventId: message.id };
      const fileIds = ticket.files.flatMap(({ id, eventId }) => (eventId === message.id ? id : []));
      await inside.db.call(eventPicturesHandOver, { ...withdrawal, fileIds });
      await inside.db.call(messageWithdraw, withdrawal);
      await reindex(inside, ticket.id);
    },
  }));
}
