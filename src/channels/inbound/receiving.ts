/** Takes a message in, exactly once for each queue that it was sent to. */
import { isRefusal } from '../../platform/db/database.ts';
import { wordsOf } from '../../platform/errors.ts';
import type { Message } from '../../platform/messages/message.ts';
import type { Services } from '../../platform/services.ts';
import { takeAnswer } from './answering.ts';
import { fileMail } from './filing.ts';
import { recordsOf, type Delivery, type Receipt, type Source } from './records.ts';
import { screen } from './screening.ts';
import { sendersOf } from './senders.ts';
import { setAside } from './set-aside.ts';
import { withRead } from './spooling.ts';
import { placementOf } from './threading.ts';

async function take(
  services: Services,
  raw: Buffer,
  delivery: Delivery,
  problem: Message | undefined,
): Promise<Receipt> {
  const { mail, release } = delivery;
  const { repeat, takenBy, answered } = await recordsOf(services, delivery);
  if (repeat) return { outcome: 'duplicate', ticketId: repeat.ticketId };
  if (problem && !release)
    return setAside(services, raw, delivery, { outcome: 'held', reason: problem });

  const senders = await sendersOf(services, mail);
  const placement = await placementOf(services, delivery, senders, answered);
  const aside = !release && (await screen(services, raw, mail, senders, placement));
  if (aside) return setAside(services, raw, delivery, aside);

  if (placement) return takeAnswer(services, { ...placement, delivery, senders }, takenBy);
  return { outcome: 'created', ticketId: await fileMail(services, delivery, senders, takenBy) };
}

/**
 * Rejects only when nothing at all can be stored, so that the sender tries again. With a `reason`,
 * the message is held for it.
 */
export function receive(
  services: Services,
  raw: Buffer,
  source: Source = {},
  reason?: Message,
): Promise<Receipt> {
  return withRead(services, raw, async ({ mail, problem }) => {
    const delivery = { ...source, mail };
    try {
      return await take(services, raw, delivery, reason ?? problem);
    } catch (error) {
      if (isRefusal(error, 'duplicate-mail')) return { outcome: 'duplicate', ticketId: null };
      if (source.release) throw error;
      return setAside(services, raw, delivery, { outcome: 'held', reason: wordsOf(error) });
    }
  });
}
