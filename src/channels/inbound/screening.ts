/** Decides whether a mail is kept out of the tickets, and why. */
import { baseUrl } from '../../platform/config.ts';
import { mailboxKey } from '../../platform/mail/addresses.ts';
import { t, type Message } from '../../platform/messages/message.ts';
import type { Services } from '../../platform/services.ts';
import { HOUR } from '../../platform/util/time.ts';
import { RateLimit } from '../../platform/web/rate-limit.ts';
import { DESK } from '../../platform/web/user.ts';
import { grantsIn, hasToken } from '../../tickets/mail/tokens.ts';
import { threadOf, type Incoming } from './incoming.ts';
import type { Senders } from './senders.ts';
import { fateIn, type Aside } from './set-aside.ts';
import type { Placement } from './threading.ts';

const MAX_AN_HOUR = { usual: 500, allowed: 5000 };

const held = (reason: Message): Aside => ({ outcome: 'held', reason });

async function isOwnMail(services: Services, { sentByDesk, messageId }: Incoming) {
  if (sentByDesk === new URL(baseUrl(services.config)).host) return true;
  return (await grantsIn(services, messageId)).length > 0;
}

function asAutomatic(raw: Buffer, mail: Incoming, { from }: Senders): Aside | undefined {
  if (mail.nature !== 'bounce' && mail.nature !== 'auto-reply') return undefined;
  const text = mail.nature === 'bounce' ? raw.toString('latin1') : threadOf(mail);
  // Allowing an address rescues a program's reports, which can look like anything.
  const trusted = from?.rule?.allowed && from.rule.sender.includes('@');
  if (trusted && !hasToken(text)) return undefined;
  const reason = mail.nature === 'bounce' ? fateIn(text) : t('It is an automatic reply');
  return { outcome: mail.nature, reason };
}

export async function screen(
  services: Services,
  raw: Buffer,
  mail: Incoming,
  senders: Senders,
  placement: Placement | undefined,
): Promise<Aside | undefined> {
  const isSide = placement?.sideId !== undefined;
  // Whoever is on the ticket, or was written to from it, may answer from any domain.
  const invited = isSide || (placement !== undefined && placement.by !== DESK);
  if (await isOwnMail(services, mail))
    return { outcome: 'auto-reply', reason: t('It is the desk’s own mail') };
  const blocking = [senders.from, senders.author].find((one) => one?.rule?.allowed === false)?.rule;
  if (blocking)
    return {
      outcome: 'blocked',
      reason: t('Mail from {sender} is blocked', { sender: blocking.sender }),
    };
  const automatic = asAutomatic(raw, mail, senders);
  // A supplier's receipt gives their number for the case, and the desk never answers it by itself.
  if (automatic && !(isSide && automatic.outcome === 'auto-reply')) return automatic;

  const { author, from = author } = senders;
  if (!author || !from) return held(t('It has no sender’s address'));
  if (author.isDesk && !author.rule) return held(t('It is from the desk’s own address'));
  if (author.person?.active === false)
    return held(t('{name} is deactivated', { name: author.person.name }));
  if (!from.welcome && !from.isDesk && !invited)
    return held(t('The sender is outside MAIL_DOMAINS'));

  const max = from.rule ? MAX_AN_HOUR.allowed : MAX_AN_HOUR.usual;
  const flood = new RateLimit(services, { name: 'mail-from', max, window: HOUR });
  if (await flood.hit(mailboxKey(from.address)))
    return held(t('The sender has sent over {max, number} messages in an hour', { max }));
  return undefined;
}
