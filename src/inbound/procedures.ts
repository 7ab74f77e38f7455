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
} from '../db/procedure.ts';

export type Outcome = 'created' | 'appended' | 'duplicate' | 'auto-reply' | 'bounce' | 'held';

const fingerprint = text(64);
const aside = { sender: text(254), subject: text(255), reason: text(1000) };

export const inboundFind = procedure(
  'inbound_find',
  { fingerprint, references: table('message_id_list', { messageId: text(400) }) },
  { known: maybe({ id: int, ticketId: optional(int) }), answered: many({ ticketId: int }) },
);

export const inboundAdd = procedure(
  'inbound_add',
  {
    heldId: optional(int),
    fingerprint,
    outcome: word<Outcome>(),
    ticketId: optional(int),
    queueId: optional(int),
    messageId: text(400),
    threadIndex: text(40),
    ...aside,
    now: time,
  },
  { mail: one({ id: int }) },
);

export const inboundList = procedure(
  'inbound_list',
  { id: optional(int), held: optional(bool), skip: int, take: int },
  {
    mails: many({
      id: int,
      queueId: optional(int),
      ...aside,
      createdAt: time,
      fileId: optional(int),
      storedAs: optional(text(32)),
      total: int,
    }),
  },
);

export const inboundDiscard = procedure('inbound_discard', {
  id: optional(int),
  before: optional(time),
});

export const eventQuoteSet = procedure('event_quote_set', { eventId: int, quoted: longText });
