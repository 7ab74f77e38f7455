import { bool, int, procedure, time } from '../../platform/db/procedure.ts';

const scope = { actorId: int, ticketId: int };

export const ticketLinkSet = procedure('ticket_link_set', { ...scope, otherId: int, linked: bool });

export const ticketMerge = procedure('ticket_merge', {
  ...scope,
  version: int,
  targetId: int,
  statusId: int,
  now: time,
});

export const ticketSplit = procedure('ticket_split', {
  ticketId: int,
  eventId: int,
  newTicketId: int,
  copyId: int,
});

export const ticketRequesterSet = procedure('ticket_requester_set', { ...scope, requesterId: int });
