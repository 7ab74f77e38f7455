import {
  bool,
  expendable,
  ids,
  int,
  longText,
  many,
  maybe,
  one,
  optional,
  procedure,
  table,
  text,
  time,
  word,
  type Row,
  type RowOf,
} from '../../platform/db/procedure.ts';
import { fileShape } from '../../platform/files/procedures.ts';
import { notificationList } from '../../platform/outbox/procedures.ts';
import { fullTextChange, textPage, ticketTextRange } from '../../platform/texts.ts';
import { valueList } from '../../setup/fields/procedures.ts';
import { clockShape } from '../../setup/slas/clock.ts';

/** A capability that has its own kind of message adds it here. */
export interface MessageKinds {
  filed: true;
  reply: true;
  note: true;
}

export type MessageKind = keyof MessageKinds;

/**
 * What a file was in the mail that brought it, unless an attachment. A picture that is `placed` in the
 * text may also be shown by its sender's later messages. One in the `quoted` mail is as visible as
 * that is, and the `original` is for those who work the ticket.
 */
export type MailPart = 'placed' | 'quoted' | 'original';

/** Which lists show a ticket. */
export const STAGE = { done: 0, open: 1, snoozed: 2, merged: 3 } as const;

const name = text(201);
const subject = text(255);
const submission = optional(text(64));
export const viaShape = { via: optional(text(120)), viaData: optional(longText) };
const scope = { actorId: int, ticketId: int };
const paging = { skip: int, take: int };

/** What the selects of the ticket page set. */
const fields = { assigneeId: optional(int), categoryId: int, priorityId: int, statusId: int };
const values = {
  oldValue: optional(text(400)),
  newValue: optional(text(400)),
  data: optional(longText),
  minutes: optional(int),
  aboutTicketId: optional(int),
};
const changeList = table('change_list', {
  position: int,
  kind: text(30),
  internal: bool,
  ...values,
  aboutPersonId: optional(int),
  aboutItemId: optional(int),
});

const ticket = {
  id: int,
  version: int,
  /** Whether the actor works the ticket's queue. */
  canWork: bool,
  subject,
  requesterId: int,
  requesterLogin: text(200),
  requesterName: name,
  contactName: name,
  contactPhone: text(50),
  contactEmail: text(254),
  locationId: optional(int),
  assigneeId: optional(int),
  assigneeName: optional(name),
  queueId: int,
  categoryId: int,
  priorityId: int,
  statusId: int,
  snoozedUntil: optional(time),
  mailKey: optional(text(36)),
  mergedIntoId: optional(int),
  externalId: optional(text(100)),
  /** How many things outside the desk's hands it waits for. Its clock stops meanwhile. */
  holds: int,
  ...clockShape,
  activeAt: optional(time),
  createdAt: time,
  /** The last change that the actor can see, and the last that they have seen. */
  changedAt: time,
  seenAt: optional(time),
  /** The latest message by someone else. */
  latestMessageId: int,
  minutes: int,
  followUpOf: optional(int),
};

const follower = { id: int, name, email: text(254) };

const event = {
  id: int,
  actorId: int,
  actorName: name,
  ...viaShape,
  kind: text(30),
  internal: bool,
  body: optional(longText),
  html: optional(longText),
  quoted: optional(longText),
  /** The lines of `quoted` that the ticket did not hold yet. */
  quotedAnswers: optional(longText),
  ...values,
  /** The ticket that a change was made to, before that was merged into this one. */
  mergedFromId: optional(int),
  /** The message that this is an earlier version of, or that began its side conversation. */
  parentId: optional(int),
  editedAt: optional(time),
  createdAt: time,
};

export type Fields = Row<typeof fields>;
export type TicketRow = Row<typeof ticket>;
export type Follower = Row<typeof follower>;
export type TicketEvent = Row<typeof event>;
export type HistoryEntry = Pick<Row<typeof changeList.shape>, 'kind' | 'internal'> &
  Partial<Omit<Row<typeof changeList.shape>, 'position'>>;

const filed = { ticket: one({ id: int, eventId: int }) };

export const ticketCreate = procedure(
  'ticket_create',
  {
    actorId: int,
    requesterId: int,
    subject,
    description: longText,
    html: event.html,
    categoryId: int,
    priorityId: int,
    statusId: int,
    locationId: optional(int),
    contactName: name,
    contactPhone: text(50),
    contactEmail: optional(text(254)),
    ...viaShape,
    submission,
    followerIds: ids,
    dueAt: clockShape.dueAt,
    alarmAt: clockShape.alarmAt,
    terms: longText,
    values: valueList,
    notifications: notificationList,
    now: time,
  },
  filed,
);

export const submissionGet = procedure('submission_get', { submission }, filed);

export const ticketPhoneGet = procedure(
  'ticket_phone_get',
  { actorId: int },
  { latest: maybe({ phone: text(50) }) },
);

export const ticketChange = procedure(
  'ticket_change',
  {
    ...scope,
    version: int,
    subject,
    ...fields,
    stage: int,
    snoozedUntil: optional(time),
    messageKind: optional(word<MessageKind>()),
    internal: bool,
    body: event.body,
    html: event.html,
    data: values.data,
    parentId: event.parentId,
    ...viaShape,
    submission,
    terms: longText,
    ...clockShape,
    holds: int,
    /** Whether it is a change at all to those who work it, to its requester, and to idle rules. */
    isNews: bool,
    isPublic: bool,
    byPerson: bool,
    changes: changeList,
    values: valueList,
    notifications: notificationList,
    now: time,
  },
  { event: one({ id: optional(int) }) },
);

export const ticketGet = procedure(
  'ticket_get',
  { ...scope, ...paging },
  {
    ticket: maybe(ticket),
    followers: many(follower),
    tags: many({ tag: text(40) }),
    values: many({ fieldId: int, value: longText }),
    links: many({ id: int, subject, statusId: int }),
    relations: many({ kind: text(30), unfinished: bool }),
    files: many({
      ...fileShape,
      eventId: int,
      mailPart: optional(word<MailPart>()),
      startsAt: optional(time),
    }),
    events: many(event),
  },
);

export const ticketVisit = expendable(
  procedure(
    'ticket_visit',
    { ...scope, seenAt: optional(time), presentUntil: time, now: time },
    { others: many({ name }) },
  ),
);

export const ticketTextsGet = procedure('ticket_texts_get', scope, {
  events: many({
    id: int,
    kind: event.kind,
    actorId: int,
    internal: bool,
    body: event.body,
    html: event.html,
    quoted: event.quoted,
    quotedAnswers: event.quotedAnswers,
    oldValue: values.oldValue,
    newValue: values.newValue,
    data: values.data,
    parentId: event.parentId,
    editedAt: event.editedAt,
    createdAt: time,
  }),
});

export type TicketText = RowOf<typeof ticketTextsGet, 'events'>;

const ofMessage = { ticketId: int, eventId: int };

export const eventPicturesHandOver = procedure('event_pictures_hand_over', {
  ...ofMessage,
  fileIds: ids,
});

export const eventPictureReplace = procedure('event_picture_replace', {
  ...ofMessage,
  fileId: int,
  copyId: int,
});

export const ticketListRequested = procedure(
  'ticket_list_requested',
  { actorId: int, personId: int, isOpen: bool, ...paging },
  {
    tickets: many({
      id: int,
      subject,
      requesterId: int,
      contactName: name,
      statusId: int,
      assigneeName: optional(name),
      publicAt: time,
      unread: bool,
      total: int,
    }),
  },
);

export const ticketListUntended = procedure(
  'ticket_list_untended',
  { now: time },
  { due: many({ id: int }), stranded: many({ id: int }) },
);

export const ticketListAlarmed = procedure(
  'ticket_list_alarmed',
  { now: time },
  { tickets: many({ id: int }) },
);

export const ticketTextList = procedure('ticket_text_list', ticketTextRange, textPage);

export const ticketTextRewrite = procedure('ticket_text_rewrite', fullTextChange);
