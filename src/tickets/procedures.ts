import {
  bool,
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
} from '../db/procedure.ts';
import { noticeList } from '../outbox/procedures.ts';

export type MessageKind = 'filed' | 'reply' | 'note';
export type ChangeKind = 'status' | 'priority' | 'category' | 'queue' | 'assignee';

export const SORTS = ['updated', 'quiet', 'newest', 'oldest', 'priority'] as const;

const name = text(201);
const subject = text(255);
const submission = optional(text(64));
const scope = { actorId: int, ticketId: int };
const paging = { skip: int, take: int };

/** What an action can change. */
const fields = { assigneeId: optional(int), categoryId: int, priorityId: int, statusId: int };
const values = { oldValue: optional(text(400)), newValue: optional(text(400)) };
const changeList = table('change_list', {
  position: int,
  kind: word<ChangeKind>(),
  internal: bool,
  ...values,
});

const ticket = {
  id: int,
  version: int,
  /** Whether the actor works the ticket's queue. */
  works: bool,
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
  createdAt: time,
};

const event = {
  id: int,
  actorId: optional(int),
  actorName: optional(name),
  kind: word<MessageKind | ChangeKind>(),
  internal: bool,
  body: optional(longText),
  ...values,
  createdAt: time,
};

export type Fields = Row<typeof fields>;
export type Ticket = Row<typeof ticket>;
export type TicketEvent = Row<typeof event>;
export type HistoryEntry = Omit<Row<typeof changeList.shape>, 'position'>;

export const ticketCreate = procedure(
  'ticket_create',
  {
    actorId: int,
    requesterId: int,
    subject,
    description: longText,
    categoryId: int,
    priorityId: int,
    statusId: int,
    locationId: optional(int),
    contactName: name,
    contactPhone: text(50),
    contactEmail: optional(text(254)),
    submission,
    notices: noticeList,
    now: time,
  },
  { ticket: one({ id: int }) },
);

export const ticketChange = procedure('ticket_change', {
  ...scope,
  version: int,
  ...fields,
  isOpen: bool,
  messageKind: optional(word<MessageKind>()),
  body: optional(longText),
  submission,
  isPublic: bool,
  changes: changeList,
  notices: noticeList,
  now: time,
});

export const ticketGet = procedure(
  'ticket_get',
  { ...scope, ...paging },
  { ticket: maybe(ticket), events: many(event) },
);

export const ticketMessageGet = procedure(
  'ticket_message_get',
  { ...scope, eventId: optional(int) },
  {
    ticket: maybe({
      id: int,
      works: bool,
      subject,
      requesterId: int,
      contactName: name,
      assigneeName: optional(name),
      kind: optional(word<MessageKind>()),
      body: optional(longText),
    }),
  },
);

export const ticketListRequested = procedure(
  'ticket_list_requested',
  { actorId: int, requesterId: int, isOpen: bool, ...paging },
  {
    tickets: many({
      id: int,
      subject,
      statusId: int,
      assigneeName: optional(name),
      publicAt: time,
      total: int,
    }),
  },
);

export const ticketList = procedure(
  'ticket_list',
  {
    actorId: int,
    isOpen: bool,
    assigneeId: optional(int),
    queueId: optional(int),
    categoryId: optional(int),
    priorityId: optional(int),
    statusId: optional(int),
    sort: word<(typeof SORTS)[number]>(),
    ...paging,
  },
  {
    tickets: many({
      id: int,
      subject,
      contactName: name,
      assigneeName: optional(name),
      categoryId: int,
      priorityId: int,
      statusId: int,
      updatedAt: time,
      total: int,
    }),
    counts: one({ allOpen: int, mine: int, unassigned: int }),
  },
);

export const ticketReleaseStranded = procedure(
  'ticket_release_stranded',
  { now: time },
  { ticket: one({ released: bool }) },
);
