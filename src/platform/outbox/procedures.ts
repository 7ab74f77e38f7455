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
import { textChange, textPage, ticketTextRange } from '../texts.ts';

/** `withdrawn`: by the time it was due, its reader could no longer see what it was about,
 * had turned such mail off, or seemed to be a robot. */
export const OUTBOX_STATES = ['waiting', 'failed', 'sent', 'withdrawn'] as const;
const state = word<(typeof OUTBOX_STATES)[number]>();

export type Channel = 'mail' | 'webhook' | 'rules';
const channel = word<Channel>();

/** How a procedure is handed the mail that commits with its change. */
export const notificationList = table('notification_list', {
  channel,
  template: text(30),
  personId: int,
  address: text(254),
  data: longText,
});

export type Notification = Row<typeof notificationList.shape>;

const item = {
  id: int,
  channel,
  template: text(30),
  personId: optional(int),
  address: text(254),
  ticketId: optional(int),
  eventId: optional(int),
  data: longText,
  state,
  attempts: int,
  problem: optional(text(1000)),
  createdAt: time,
  dueAt: time,
};

export type OutboxItem = Row<typeof item>;
export type ClaimedItem = OutboxItem & { muted: string | null };

export const outboxAdd = procedure('outbox_add', {
  template: item.template,
  personId: item.personId,
  address: item.address,
  data: longText,
  now: time,
});

export const outboxClaim = procedure(
  'outbox_claim',
  { channel, claim: text(64), now: time, until: time },
  { item: maybe({ ...item, muted: optional(text(500)) }) },
);

export const outboxSettle = procedure(
  'outbox_settle',
  {
    id: int,
    claim: text(64),
    state,
    problem: item.problem,
    dueAt: time,
  },
  { outcome: one({ settled: bool }) },
);

export const outboxRetry = procedure(
  'outbox_retry',
  { id: optional(int), now: time },
  { retried: one({ items: int }) },
);

export const outboxGet = procedure('outbox_get', { id: int }, { item: maybe(item) });

export const outboxList = procedure(
  'outbox_list',
  { channel, state: optional(state), skip: int, take: int },
  {
    items: many({
      id: int,
      template: item.template,
      address: item.address,
      ticketId: item.ticketId,
      ticketSubject: optional(text(255)),
      state,
      attempts: int,
      problem: item.problem,
      createdAt: time,
    }),
    counts: many({ state, total: int }),
  },
);

export const outboxSweep = procedure('outbox_sweep', { before: time });

export const outboxTextList = procedure('outbox_text_list', ticketTextRange, textPage);

export const outboxTextRewrite = procedure('outbox_text_rewrite', textChange);
