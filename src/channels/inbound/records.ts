/** The record of each message, which commits with what the message did, so that it does it once. */
import type { Words } from '../../platform/messages/message.ts';
import type { Services } from '../../platform/services.ts';
import { digest } from '../../platform/util/secrets.ts';
import { clipped } from '../../platform/util/text.ts';
import { after, DAY } from '../../platform/util/time.ts';
import type { Actor } from '../../platform/web/user.ts';
import { withoutTokens } from '../../tickets/mail/tokens.ts';
import type { Incoming } from './incoming.ts';
import { packedWithin } from './packing.ts';
import {
  inboundAdd,
  inboundFind,
  MAX_REASON_LENGTH,
  type Outcome,
  type StoredOutcome,
} from './procedures.ts';

export interface Receipt {
  outcome: Outcome;
  ticketId: number | null;
}

export interface Source {
  /** The queue of the mailbox that it came from. */
  queueId?: number | null;
  /** A manager is releasing this held message, so it is taken whoever sent it. */
  release?: { heldId: number; by: Actor };
}

export interface Delivery extends Source {
  mail: Incoming;
}

interface Entry {
  outcome: StoredOutcome;
  ticketId: number | null;
  /** It is an answer, which each ticket takes once. Anything else is taken once for each queue. */
  isAnswer?: boolean;
  senderId?: number;
  automatic?: boolean;
  /** Why it was set aside. */
  reason?: Words;
}

export async function record(
  { db, now }: Services,
  { mail, queueId, release }: Delivery,
  { isAnswer, reason = '', automatic = false, ...entry }: Entry,
): Promise<number> {
  const scope = isAnswer ? `ticket ${entry.ticketId}` : queueId && `queue ${queueId}`;
  const added = await db.call(inboundAdd, {
    ...entry,
    automatic,
    queueId,
    heldId: release?.heldId,
    fingerprint: scope ? digest(`${mail.key} ${scope}`) : mail.key,
    messageKey: mail.key,
    messageId: mail.messageId,
    threadIndex: mail.threadIndex,
    sender: reason ? (mail.from?.address ?? '') : '',
    subject: reason ? clipped(withoutTokens(mail.subject), 255) : '',
    reason: packedWithin(reason, MAX_REASON_LENGTH),
    now: now(),
  });
  return added.mail.id;
}

/**
 * What the records say of a message: `repeat` if it has nothing more to do here, `takenBy` the
 * tickets that other queues' copies went to, and the earlier mail that it answers.
 */
export async function recordsOf({ db }: Services, { mail, queueId, release }: Delivery) {
  const find = (messageKey: string) =>
    db.call(inboundFind, {
      messageKey,
      messageId: mail.messageId,
      // A sender's clock may be ahead.
      since: mail.sentAt && after(mail.sentAt, -DAY),
      references: mail.references.map((messageId) => ({ messageId })),
    });
  const { known, answered, former } = await find(mail.key);
  const formerKey = former && (await mail.formerKey?.());
  if (formerKey) known.push(...(await find(formerKey)).known);
  const earlier = known.filter(({ id }) => id !== release?.heldId);
  const isForAnotherQueue = (row: (typeof known)[number]) =>
    queueId &&
    row.queueId &&
    row.queueId !== queueId &&
    ['created', 'appended', 'held'].includes(row.outcome);
  return {
    repeat: earlier.find((row) => !isForAnotherQueue(row)),
    takenBy: earlier.flatMap((row) => (row.outcome === 'held' ? [] : (row.ticketId ?? []))),
    answered,
  };
}
