/** Keeps the messages that go into no ticket, for a manager to look at. */
import { isRefusal } from '../../platform/db/database.ts';
import { addFile, attachFiles } from '../../platform/files/files.ts';
import { joined, type Message, type Words } from '../../platform/messages/message.ts';
import { atomically, type Services } from '../../platform/services.ts';
import { DESK } from '../../platform/web/user.ts';
import { changeTicket } from '../../tickets/core/changes.ts';
import { remark } from '../../tickets/core/history.ts';
import { threadOf } from './incoming.ts';
import { inboundKinds } from './kinds.ts';
import { record, type Delivery, type Receipt } from './records.ts';
import { claimsIn } from './threading.ts';

export interface Aside {
  outcome: 'auto-reply' | 'bounce' | 'held' | 'blocked';
  reason: Words;
}

export function fateIn(bounce: string): Message {
  const field = (names: string) =>
    new RegExp(`^(?:${names}): *(?:[\\w-]+; *)?(.{1,260})`, 'im').exec(bounce)?.[1]?.trim();
  const recipient = field('Final-Recipient|X-Failed-Recipients');
  const action = field('Action')?.toLowerCase() === 'delayed' ? 'delayed' : 'failed';
  const fate = recipient
    ? inboundKinds(`bounce-${action}`, { recipient })
    : inboundKinds(`bounce-${action}-unnamed`);
  const diagnosis = field('Diagnostic-Code');
  return diagnosis ? joined([fate, diagnosis]) : fate;
}

/**
 * A bounce's ticket is told. The ticket is noted for the others too, so that text which is redacted
 * in it can be followed here.
 */
export async function setAside(
  services: Services,
  raw: Buffer,
  delivery: Delivery,
  { outcome, reason }: Aside,
): Promise<Receipt> {
  const thread = outcome === 'bounce' ? raw.toString('latin1') : threadOf(delivery.mail);
  const ticketId = (await claimsIn(services, thread))[0]?.ticket.id ?? null;
  const original = await addFile(services, DESK.id, 'original.eml', [raw], 'raw');
  async function keep(inside: Services) {
    const mailId = await record(inside, delivery, { outcome, ticketId, reason });
    await attachFiles(inside.db, DESK.id, [original.id], 'mail', mailId);
  }
  try {
    if (outcome === 'bounce' && ticketId) {
      const history = [remark(inboundKinds('mail-bounced', { fate: reason }))];
      await changeTicket(services, DESK, ticketId, () => ({ history, also: keep }));
      return { outcome, ticketId };
    }
    await atomically(services, keep);
    return { outcome: outcome === 'blocked' ? 'held' : outcome, ticketId: null };
  } catch (error) {
    if (isRefusal(error, 'duplicate-mail')) return { outcome: 'duplicate', ticketId: null };
    throw error;
  }
}
