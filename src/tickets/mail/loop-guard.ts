/**
 * Keeps the desk from talking with a robot that does not say what it is. A robot only answers, so
 * one mail that is not sent ends the exchange.
 */
import { t } from '../../platform/messages/message.ts';
import { Withheld } from '../../platform/outbox/delivery.ts';
import type { OutboxItem } from '../../platform/outbox/procedures.ts';
import type { Services } from '../../platform/services.ts';
import { caseless } from '../../platform/util/text.ts';
import { DAY, HOUR } from '../../platform/util/time.ts';
import { RateLimit } from '../../platform/web/rate-limit.ts';
import { ticketMailStreakGet } from './procedures.ts';

/** The monthly limit is for a robot that is too slow for the hourly one. */
const LIMITS = {
  /** Automatic mails to one address. */
  'automatic-mail': { hour: 10, month: 200 },
  /** Mails from one sender to one ticket. */
  'mailed-answers': { hour: 15, month: 100 },
  /** Tickets that one technician files by mail, each of which is announced to colleagues. */
  'mailed-by-staff': { hour: 30, month: 1000 },
  /** Tickets with the very same words from one outsider, who may be answering their announcements. */
  'mailed-again': { hour: 30, month: 1000 },
  /** Tickets from one source that each have a new address to answer to. */
  'new-addresses': { hour: 20, month: 500 },
};

/** Mails from one sender to a ticket, with nobody else there but the desk. */
const MAX_STREAK = 5;

/** Counts one more, and says whether it was one too many. */
export async function isTooOften(services: Services, name: keyof typeof LIMITS, key: string) {
  const { hour, month } = LIMITS[name];
  const hourly = new RateLimit(services, { name: `${name}-hour`, max: hour, window: HOUR });
  const monthly = new RateLimit(services, { name: `${name}-month`, max: month, window: 30 * DAY });
  return (await hourly.hit(key)) > 0 || (await monthly.hit(key)) > 0;
}

/** For a mail that no person caused, to someone who may have been writing to its ticket by mail. */
export async function assertNoLoop(services: Services, item: OutboxItem): Promise<void> {
  const { sent } = await services.db.call(ticketMailStreakGet, {
    ticketId: item.ticketId ?? 0,
    personId: item.personId ?? 0,
  });
  if (sent.mails === 0) return;
  if (sent.automatic > 0)
    throw new Withheld(t('It would answer mail that a machine seems to have sent'));
  if (sent.streak > MAX_STREAK)
    throw new Withheld(
      t('Over {max} mails in a row came from there, so it may be a robot', { max: MAX_STREAK }),
    );
  if (item.attempts === 1 && (await isTooOften(services, 'automatic-mail', caseless(item.address))))
    throw new Withheld(t('This address has had too many automatic mails, so it may be a robot'));
}
