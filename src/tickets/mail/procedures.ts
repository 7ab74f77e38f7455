import {
  bool,
  int,
  longText,
  many,
  maybe,
  one,
  optional,
  procedure,
  text,
  time,
  word,
  type Row,
} from '../../platform/db/procedure.ts';
import { fileShape } from '../../platform/files/procedures.ts';
import type { MessageKind } from '../core/procedures.ts';

const name = text(201);
const subject = text(255);
const scope = { actorId: int, ticketId: int };

const mailed = {
  id: int,
  canWork: bool,
  subject,
  requesterId: int,
  contactName: name,
  assigneeName: optional(name),
  mailKey: optional(text(36)),
  createdAt: time,
  kind: optional(word<MessageKind>()),
  internal: optional(bool),
  body: optional(longText),
  html: optional(longText),
  messageId: optional(text(400)),
  threadIndex: optional(text(40)),
  /** Its message was withdrawn, and is left out. */
  withdrawn: bool,
  replyTo: optional(text(254)),
};

export type MailedTicket = Row<typeof mailed>;

export const ticketMessageGet = procedure(
  'ticket_message_get',
  { ...scope, eventId: optional(int) },
  {
    ticket: maybe(mailed),
    files: many({ ...fileShape, storedAs: text(32) }),
  },
);

export const ticketMailStreakGet = procedure(
  'ticket_mail_streak_get',
  { ticketId: int, personId: int },
  { sent: one({ mails: int, streak: int, automatic: int }) },
);
