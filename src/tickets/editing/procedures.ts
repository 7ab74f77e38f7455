import {
  ids,
  int,
  longText,
  maybe,
  optional,
  procedure,
  time,
} from '../../platform/db/procedure.ts';

const message = { actorId: int, ticketId: int, eventId: int };

export const messageFind = procedure(
  'message_find',
  { actorId: int, eventId: int },
  { message: maybe({ ticketId: int }) },
);

export const messageEdit = procedure('message_edit', {
  ...message,
  body: longText,
  html: optional(longText),
  takenOutIds: ids,
  now: time,
});

export const messageWithdraw = procedure('message_withdraw', message);
