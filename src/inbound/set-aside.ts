/** The record of each message, and the keeping of those that go into no ticket. */
import { createHash } from 'node:crypto';
import { isRefusal } from '../db/database.ts';
import { addFile, attachFiles } from '../files/files.ts';
import { atomically, type Services } from '../services.ts';
import { clipped, shortened } from '../text.ts';
import { changeTicket } from '../tickets/changes.ts';
import { remark } from '../tickets/history.ts';
import { loadMailTokens, withoutTokens } from '../tickets/mail-tokens.ts';
import { findTicket, readTicket } from '../tickets/reading.ts';
import { DESK } from '../web/user.ts';
import { inboundAdd, type Outcome } from './procedures.ts';
import type { Incoming } from './reading.ts';

export interface Receipt {
  outcome: Outcome;
  ticketId: number | null;
}

export interface Source {
  /** The queue of the mailbox that it came from. */
  queueId?: number | null;
  /** A manager is releasing this held message, so it is taken whoever sent it. */
  heldId?: number;
}

export function recorder(mail: Partial<Incoming> & { fingerprint: string }, source: Source) {
  return async ({ db, now }: Services, outcome: Outcome, ticketId: number | null, reason = '') => {
    const shown = {
      sender: reason && (mail.from?.address ?? ''),
      subject: reason && clipped(withoutTokens(mail.subject ?? ''), 255),
      reason: shortened(reason, 1000),
    };
    const args = {
      messageId: '',
      threadIndex: '',
      ...mail,
      ...source,
      ...shown,
      outcome,
      ticketId,
      now: now(),
    };
    return (await db.call(inboundAdd, args)).mail.id;
  };
}

/** The ticket whose mail a text answers or quotes. */
async function ticketNamedIn(services: Services, text: string): Promise<number | null> {
  const [grant] = (await loadMailTokens(services)).grantsIn(text);
  if (!grant || !(await findTicket(services, DESK, grant.ticketId))) return null;
  return (await readTicket(services, DESK, grant.ticketId)).id;
}

export const threadOf = ({ references = [], subject = '' }: Partial<Incoming>) =>
  [...references, subject].join(' ');

export function fateIn(bounce: string): string {
  const field = (names: string) =>
    new RegExp(`^(?:${names}): *(?:[\\w-]+; *)?(.{1,200})`, 'im').exec(bounce)?.[1]?.trim();
  const recipient = field('Final-Recipient|X-Failed-Recipients') ?? 'someone';
  const fate = field('Action') === 'delayed' ? 'is delayed' : 'was not delivered';
  return `mail to ${recipient} ${fate}. ${field('Diagnostic-Code') ?? ''}`.trim();
}

/**
 * Keeps the original for a manager to look at, and tells a bounce's ticket. The ticket is noted for
 * the others too, so that text which is struck out of it can be followed here.
 */
export async function setAside(
  services: Services,
  raw: Buffer,
  record: ReturnType<typeof recorder>,
  { outcome, reason, thread }: { outcome: Outcome; reason: string; thread: string },
): Promise<Receipt> {
  const ticketId = await ticketNamedIn(services, thread);
  const original = await addFile(services, DESK.id, 'original.eml', [raw], 'raw');
  async function keep(inside: Services) {
    const mailId = await record(inside, outcome, ticketId, reason);
    await attachFiles(inside.db, DESK.id, [original.id], 'mail', mailId);
  }
  if (outcome !== 'bounce' || !ticketId) {
    await atomically(services, keep);
    return { outcome, ticketId: null };
  }
  const history = [remark(`got a bounce: ${reason}`)];
  await changeTicket(services, DESK, ticketId, () => ({ history, also: keep }));
  return { outcome, ticketId };
}

export async function hold(
  services: Services,
  raw: Buffer,
  reason: string,
  source: Source,
  mail?: Incoming,
): Promise<Receipt> {
  const record = recorder(
    mail ?? { fingerprint: createHash('sha256').update(raw).digest('hex') },
    source,
  );
  const thread = threadOf(mail ?? {});
  return setAside(services, raw, record, { outcome: 'held', reason, thread }).catch(
    (error: unknown) => {
      if (isRefusal(error, 'duplicate-mail')) return { outcome: 'duplicate', ticketId: null };
      throw error;
    },
  );
}
