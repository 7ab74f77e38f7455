/** Takes a message in, exactly once: its fingerprint commits with whatever it does. */
import { isRefusal } from '../db/database.ts';
import { oneLine } from '../errors.ts';
import { loadLists } from '../lists/lists.ts';
import { ownAddresses } from '../mailboxes/mailboxes.ts';
import { personByEmail } from '../people/people.ts';
import type { Services } from '../services.ts';
import { caseless } from '../text.ts';
import { loadMailTokens } from '../tickets/mail-tokens.ts';
import { HOUR } from '../time.ts';
import { RateLimit } from '../web/rate-limit.ts';
import { append, create, type Recording } from './filing.ts';
import { inboundFind } from './procedures.ts';
import type { Incoming } from './reading.ts';
import {
  fateIn,
  hold,
  recorder,
  setAside,
  threadOf,
  type Receipt,
  type Source,
} from './set-aside.ts';
import { placementOf } from './threading.ts';

export const LARGEST_MAIL_MB = 100;
const MOST_AN_HOUR = 500;

class Held extends Error {}

function inMailDomains({ config }: Services, address: string): boolean {
  return (
    config.MAIL_DOMAINS.length === 0 ||
    config.MAIL_DOMAINS.includes(caseless(address).split('@')[1] ?? '')
  );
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

/** The parsers are large, and a desk that takes no mail never needs them. */
const readMail = async (raw: Buffer) => (await import('./reading.ts')).readMail(raw);
