import {
  int,
  longText,
  maybe,
  optional,
  procedure,
  table,
  text,
  time,
  word,
} from '../../platform/db/procedure.ts';
import { valueList } from '../../setup/fields/procedures.ts';

const identity = { externalId: optional(text(100)), submission: optional(text(64)) };

export const ticketFind = procedure(
  'ticket_find',
  { ...identity, ownId: optional(int), createdAt: time },
  { ticket: maybe({ id: int, subject: text(255), createdAt: time }) },
);

export const ticketImport = procedure('ticket_import', {
  ...identity,
  subject: text(255),
  requesterId: int,
  assigneeId: optional(int),
  categoryId: int,
  priorityId: int,
  statusId: int,
  stage: int,
  locationId: optional(int),
  createdAt: time,
  updatedAt: time,
  resolvedAt: optional(time),
  tags: table('text_list', { position: int, content: longText }),
  terms: longText,
  messages: table('message_list', {
    position: int,
    actorId: int,
    kind: word<'filed' | 'reply' | 'note'>(),
    body: longText,
    createdAt: time,
  }),
  values: valueList,
});
