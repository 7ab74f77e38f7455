import { int, maybe, optional, procedure, text, time } from '../../platform/db/procedure.ts';

export const followUpGet = procedure(
  'follow_up_get',
  { actorId: int, ticketId: int },
  { closing: maybe({ closedAt: time }), followUp: maybe({ id: int }) },
);

export const followUpLink = procedure('follow_up_link', {
  actorId: int,
  ticketId: int,
  closedId: int,
  /** The closed ticket's, as it was read. */
  version: int,
  submission: optional(text(64)),
});
