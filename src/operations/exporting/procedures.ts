import {
  bool,
  ids,
  int,
  longText,
  many,
  optional,
  procedure,
  text,
  time,
} from '../../platform/db/procedure.ts';

const person = { login: text(200), name: text(201) };

export const ticketExportGet = procedure(
  'ticket_export_get',
  { actorId: int, ids },
  {
    tickets: many({
      id: int,
      externalId: optional(text(100)),
      subject: text(255),
      ...person,
      email: text(254),
      assigneeLogin: optional(text(200)),
      categoryId: int,
      priorityId: int,
      statusId: int,
      locationId: optional(int),
      createdAt: time,
      updatedAt: time,
      resolvedAt: optional(time),
    }),
    messages: many({
      ticketId: int,
      kind: text(30),
      internal: bool,
      body: longText,
      ...person,
      createdAt: time,
    }),
    tags: many({ ticketId: int, tag: text(40) }),
    values: many({ ticketId: int, fieldId: int, value: longText }),
  },
);
