import {
  bool,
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
import { textChange, textPage, ticketTextRange } from '../../platform/texts.ts';
import type { MailPart } from '../../tickets/core/procedures.ts';

export type Outcome = 'created' | 'appended' | 'duplicate' | 'auto-reply' | 'bounce' | 'held';

/** Mail from a blocked sender is reported as held, but waits for nobody. */
export type StoredOutcome = Exclude<Outcome, 'duplicate'> | 'blocked';

export const ASIDE_KINDS = ['held', 'automatic', 'blocked'] as const;
export type AsideKind = (typeof ASIDE_KINDS)[number];

export const MAX_REASON_LENGTH = 1000;

const hash = text(64);
const outcome = word<StoredOutcome>();
const messageId = text(400);
const aside = { sender: text(254), subject: text(255), reason: text(MAX_REASON_LENGTH) };
const answered = { ticketId: int, queueId: int, messageId };

export type Answered = Row<typeof answered>;

export const inboundFind = procedure(
  'inbound_find',
  {
    messageKey: hash,
    messageId,
    since: optional(time),
    references: table('message_id_list', { messageId }),
  },
  {
    known: many({ id: int, outcome, ticketId: optional(int), queueId: optional(int) }),
    answered: many(answered),
    former: maybe({ id: int }),
  },
);

export const inboundAdd = procedure(
  'inbound_add',
  {
    heldId: optional(int),
    fingerprint: hash,
    messageKey: hash,
    outcome,
    ticketId: optional(int),
    queueId: optional(int),
    senderId: optional(int),
    automatic: bool,
    messageId,
    threadIndex: text(40),
    ...aside,
    now: time,
  },
  { mail: one({ id: int }) },
);

export const inboundList = procedure(
  'inbound_list',
  { id: optional(int), kind: optional(word<AsideKind>()), skip: int, take: int },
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

const quote = { quoted: optional(longText), answers: optional(longText) };

export const eventQuoteSet = procedure('event_quote_set', { eventId: int, ...quote });

export const eventQuoteGet = procedure(
  'event_quote_get',
  { actorId: int, ticketId: int, eventId: int },
  { quote: maybe(quote) },
);

const mailed = { mailPart: optional(word<MailPart>()), digest: optional(hash) };

export const mailFileAttach = procedure('mail_file_attach', {
  eventId: int,
  fileId: int,
  ...mailed,
  startsAt: optional(time),
});

export const mailFileList = procedure(
  'mail_file_list',
  { ticketId: int },
  {
    files: many({
      id: int,
      name: text(255),
      size: int,
      storedAs: text(32),
      ownerId: int,
      isPicture: bool,
      eventId: int,
      internal: bool,
      ...mailed,
      uneditedDigest: optional(hash),
    }),
  },
);

export type TicketFile = RowOf<typeof mailFileList, 'files'>;

export const mailFileEdited = procedure('mail_file_edited', {
  fileId: int,
  digest: optional(hash),
});

export const mailOriginalReplace = procedure('mail_original_replace', {
  was: text(32),
  storedAs: text(32),
  size: int,
});

export const senderRuleList = procedure(
  'sender_rule_list',
  {},
  { rules: many({ sender: text(254), allowed: bool }) },
);

/** With no `allowed`, the rule is removed. */
export const senderRuleSet = procedure('sender_rule_set', {
  sender: text(254),
  allowed: optional(bool),
});

export const inboundPurge = procedure('inbound_purge', { ticketIds: ids });

export const inboundAnonymise = procedure('inbound_anonymise', { personIds: ids });

export const inboundTextList = procedure('inbound_text_list', ticketTextRange, textPage);

export const inboundTextRewrite = procedure('inbound_text_rewrite', textChange);
