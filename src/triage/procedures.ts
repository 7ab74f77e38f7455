import {
  bool,
  int,
  longText,
  many,
  optional,
  procedure,
  text,
  time,
  word,
} from '../db/procedure.ts';

const scope = { actorId: int, ticketId: int };

export const eventRewrite = procedure('event_rewrite', {
  actorId: int,
  eventId: int,
  body: optional(longText),
  quoted: optional(longText),
  oldValue: optional(text(400)),
  newValue: optional(text(400)),
});

export type Place =
  | 'question'
  | 'comment'
  | 'delivery'
  | 'outage'
  | 'file'
  | 'problem'
  | 'held-subject'
  | `post-${'title' | 'body' | 'plain'}`
  | `revision-${'title' | 'body'}`;

const copy = { place: word<Place>(), id: int, content: longText };

export const copyList = procedure('copy_list', scope, {
  copies: many(copy),
  automaticMail: many({ id: int, storedAs: text(32) }),
});

export const copyRewrite = procedure('copy_rewrite', copy);

const keptJson = { place: word<'answer' | 'session'>(), hash: text(64), content: longText };

export const keptJsonList = procedure(
  'kept_json_list',
  { clue: optional(text(100)), path: text(100) },
  { kept: many(keptJson) },
);

export const keptJsonRewrite = procedure('kept_json_rewrite', keptJson);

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
