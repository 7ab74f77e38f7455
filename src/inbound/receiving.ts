/** Takes a message in, exactly once: its fingerprint commits with whatever it does. */
import { createHash } from 'node:crypto';
import { isRefusal } from '../db/database.ts';
import { oneLine } from '../errors.ts';
import { addFile, attachFiles } from '../files/files.ts';
import { loadLists } from '../lists/lists.ts';
import { ownAddresses } from '../mailboxes/mailboxes.ts';
import { personByEmail } from '../people/people.ts';
import { atomically, type Services } from '../services.ts';
import { caseless, clipped, shortened } from '../text.ts';
import { changeTicket } from '../tickets/changes.ts';
import { remark } from '../tickets/history.ts';
import { loadMailTokens, withoutTokens } from '../tickets/mail-tokens.ts';
import { findTicket, readTicket } from '../tickets/reading.ts';
import { HOUR } from '../time.ts';
import { RateLimit } from '../web/rate-limit.ts';
import { DESK } from '../web/user.ts';
import { append, create, type Recording } from './filing.ts';
import { inboundAdd, inboundFind, type Outcome } from './procedures.ts';
import type { Incoming } from './reading.ts';
import { placementOf } from './threading.ts';

export const LARGEST_MAIL_MB = 100;
const MOST_AN_HOUR = 500;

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

class Held extends Error {}

export function inMailDomains({ config }: Services, address: string): boolean {
  return (
    config.MAIL_DOMAINS.length === 0 ||
    config.MAIL_DOMAINS.includes(caseless(address).split('@')[1] ?? '')
  );
}

function recorder(mail: Partial<Incoming> & { fingerprint: string }, source: Source) {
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

const threadOf = ({ references = [], subject = '' }: Partial<Incoming>) =>
  [...references, subject].join(' ');

function fateIn(bounce: string): string {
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
async function setAside(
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

async function take(
  services: Services,
  raw: Buffer,
  mail: Incoming,
  source: Source,
): Promise<Receipt> {
  const { fingerprint, from } = mail;
  const record = recorder(mail, source);
  const released = source.heldId !== undefined;
  const { known, answered } = await services.db.call(inboundFind, {
    fingerprint,
    references: mail.references.map((messageId) => ({ messageId })),
  });
  if (known && known.id !== source.heldId)
    return { outcome: 'duplicate', ticketId: known.ticketId };
  if (!released && mail.kind === 'bounce') {
    const thread = raw.toString('latin1');
    return setAside(services, raw, record, { outcome: 'bounce', reason: fateIn(thread), thread });
  }
  const thread = threadOf(mail);
  if (!released && mail.kind === 'auto-reply') {
    const reason = 'It was sent automatically';
    return setAside(services, raw, record, { outcome: 'auto-reply', reason, thread });
  }
  if (!from) throw new Held('It has no sender’s address');

  const grants = (await loadMailTokens(services)).grantsIn(thread);
  const sender = await personByEmail(services, from.address);
  const own = await ownAddresses(services);
  if (own.includes(caseless(from.address))) throw new Held('It is from the desk’s own address');
  if (sender && !sender.active) throw new Held(`${sender.name} is deactivated`);
  if (!released) {
    const proven = grants.some(({ personId }) => personId === sender?.id);
    if (!proven && !inMailDomains(services, from.address))
      throw new Held('The sender is outside MAIL_DOMAINS');
    const flood = new RateLimit(services, { name: 'mail-from', most: MOST_AN_HOUR, window: HOUR });
    if (await flood.hit(caseless(from.address)))
      throw new Held(`The sender has sent over ${MOST_AN_HOUR} messages in an hour`);
  }

  const copied = mail.cc.filter(
    ({ address }) =>
      inMailDomains(services, address) &&
      !own.includes(caseless(address)) &&
      !mail.deliveredTo.includes(caseless(address)),
  );
  const recording: Recording = { mail: { ...mail, from, cc: copied }, record };
  const placement = await placementOf(
    services,
    mail,
    sender,
    grants,
    answered.map(({ ticketId }) => ticketId),
  );
  if (placement)
    return { outcome: 'appended', ticketId: await append(services, recording, placement) };
  return {
    outcome: 'created',
    ticketId: await create(services, recording, await loadLists(services), source.queueId),
  };
}

/** Rejects only when nothing at all can be stored, so that the sender tries again. */
export async function receive(
  services: Services,
  raw: Buffer,
  source: Source = {},
): Promise<Receipt> {
  let mail: Incoming | undefined;
  try {
    if (raw.length > LARGEST_MAIL_MB * 2 ** 20)
      throw new Held(`It is larger than ${LARGEST_MAIL_MB} MB`);
    mail = await readMail(raw).catch((cause: unknown) => {
      throw new Held('It can’t be read', { cause });
    });
    return await take(services, raw, mail, source);
  } catch (error) {
    if (isRefusal(error, 'duplicate-mail')) return { outcome: 'duplicate', ticketId: null };
    if (source.heldId) throw error;
    return hold(services, raw, oneLine(error), source, mail);
  }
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

/** The parsers are large, and a desk that takes no mail never needs them. */
const readMail = async (raw: Buffer) => (await import('./reading.ts')).readMail(raw);
