/**
 * A side conversation is mail with someone outside a ticket, such as a supplier. Its messages are
 * internal ones of the ticket, and each but the first has the first as its parent.
 */
import { z } from 'zod';
import type { Services } from '../../platform/services.ts';
import type { Actor } from '../../platform/web/user.ts';
import { ticketTextsGet, type TicketText } from '../core/procedures.ts';

declare module '../core/procedures.ts' {
  interface MessageKinds {
    'side-sent': true;
    'side-received': true;
  }
}

/** What such a message keeps as its `data`. */
const envelope = z.object({
  subject: z.string().default(''),
  /** Whom it went to, or where answers to it should go. */
  addresses: z.array(z.string()).default([]),
  from: z.object({ name: z.string(), address: z.string() }).optional(),
  messageId: z.string().optional(),
});

export type Envelope = z.infer<typeof envelope>;
type Linked = Pick<TicketText, 'id' | 'kind' | 'parentId' | 'data'>;

export const envelopeOf = ({ data }: Pick<Linked, 'data'>) =>
  envelope.parse(JSON.parse(data ?? '{}'));

export const isSide = ({ kind }: Pick<Linked, 'kind'>) =>
  kind === 'side-sent' || kind === 'side-received';

/** A conversation goes by its first message. */
export const sideIdOf = ({ id, parentId }: Linked) => parentId ?? id;

export const messagesOf = <E extends Linked>(events: E[], sideId: number) =>
  events.filter((event) => isSide(event) && sideIdOf(event) === sideId);

/** Those of all the ticket's side conversations, oldest first. None unless `by` works the ticket. */
export async function sideMessages({ db }: Services, by: Actor, ticketId: number) {
  const { events } = await db.call(ticketTextsGet, { actorId: by.id, ticketId });
  return events.filter(isSide);
}
