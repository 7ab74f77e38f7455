import {
  int,
  longText,
  many,
  one,
  optional,
  procedure,
  slow,
  text,
  time,
} from '../db/procedure.ts';

export const personDataGet = slow(
  procedure(
    'person_data_get',
    { id: int },
    {
      tickets: many({
        id: int,
        subject: text(255),
        contactName: text(201),
        contactPhone: text(50),
        contactEmail: optional(text(254)),
        rating: optional(int),
        createdAt: time,
      }),
      messages: many({ ticketId: int, author: text(201), body: longText, createdAt: time }),
      answers: many({ ticketId: int, field: text(100), value: longText }),
      comments: many({ postId: int, body: longText, createdAt: time }),
      approvals: many({ ticketId: int, state: text(30), comment: text(2000) }),
      files: many({ id: int, name: text(255), storedAs: text(32) }),
    },
  ),
);

export const personAnonymise = procedure(
  'person_anonymise',
  {
    id: int,
    alias: text(100),
    name: text(201),
    email: text(254),
    login: text(200),
    mention: text(200),
  },
  { tickets: many({ id: int }) },
);

export const ticketPurge = procedure(
  'ticket_purge',
  { before: time },
  { purged: one({ tickets: int }) },
);
