import { baseUrl } from '../config.ts';
import { enclosure } from '../files/enclosures.ts';
import type { Letter } from '../mail/letter.ts';
import type { OutboxItem } from '../outbox/procedures.ts';
import type { MailTemplates } from '../outbox/templates.ts';
import { digest } from '../secrets.ts';
import type { Services } from '../services.ts';
import { assertNoLoop } from './loop-guard.ts';
import { ticketMessageGet } from './mail-procedures.ts';
import { loadMailTokens, type TicketIdentity } from './mail-tokens.ts';
import type { NoticeData } from './notices.ts';
import { filledIn } from './placeholders.ts';
import { loadWording, WORDING } from './wording.ts';

export const SCORES = ['Very poor', 'Poor', 'Fair', 'Good', 'Excellent'];

/** Gmail threads by References and the subject; Outlook by the first 22 bytes of Thread-Index. */
function threading(
  host: string,
  item: OutboxItem,
  token: string,
  ticket: TicketIdentity & {
    subject: string;
    messageId: string | null;
    threadIndex: string | null;
  },
) {
  const suffix = ticket.mailKey ? `.${digest(ticket.mailKey).slice(0, 12)}` : '';
  const root = ticket.messageId || `<ticket-${ticket.id}${suffix}@${host}>`;
  const own = Buffer.from(`01d0000000ff${digest(root).slice(0, 32)}`, 'hex');
  const index = ticket.threadIndex ? Buffer.from(ticket.threadIndex, 'base64') : own;
  const child = Buffer.alloc(5);
  child.writeUInt32BE(item.id);
  return {
    // The same if it has to be sent again, so that the reader's server can drop the copy.
    messageId: `<${token}.${item.id}@${host}>`,
    inReplyTo: root,
    references: [root],
    headers: {
      'Thread-Topic': ticket.subject,
      'Thread-Index': Buffer.concat([index, child]).toString('base64'),
    },
  };
}

/** A letter about a ticket, as its reader may see that ticket now. */
export async function ticketLetter(
  services: Services,
  item: OutboxItem,
  mode: 'send' | 'preview',
  text: string,
) {
  const { config, db } = services;
  const personId = item.personId ?? 0;
  const { ticket, files } = await db.call(ticketMessageGet, {
    actorId: personId,
    ticketId: item.ticketId ?? 0,
    eventId: item.eventId,
  });
  if (!ticket) return undefined;

  const { actor, automatic } = JSON.parse(item.data) as NoticeData;
  // Those who work the ticket must hear of its deadlines, and are guarded as their mail comes in.
  const guarded = !ticket.works || personId === ticket.requesterId;
  if (mode === 'send' && automatic && guarded) await assertNoLoop(services, item);

  const withheld = ticket.kind === 'note' && personId === ticket.requesterId;
  const internal = ticket.kind === 'note' && !withheld;
  const token =
    mode === 'send'
      ? (await loadMailTokens(services)).token(ticket, personId, internal)
      : String(ticket.id);
  const answering = internal
    ? 'Your answer to this mail stays internal.'
    : ticket.replyTo &&
      (ticket.works
        ? 'An answer to this mail goes to the requester.'
        : 'You can answer this mail.');
  const footer = [answering, filledIn((await loadWording(services)).footer ?? '', ticket, actor)]
    .filter(Boolean)
    .join('\n');

  const asksRating =
    item.template === 'resolved' && personId === ticket.requesterId && mode === 'send';
  const rating = `${baseUrl(config)}/ratings?token=${(await loadMailTokens(services)).ratingToken(ticket, personId)}`;

  return {
    poll: asksRating
      ? {
          question: 'How was our help?',
          answers: SCORES.map((label, at) => ({ label, url: `${rating}&score=${at + 1}` })),
        }
      : undefined,
    subject: `[#${token}] ${ticket.subject}`,
    text: filledIn(text, ticket, actor),
    quote: withheld ? null : ticket.body,
    // A receipt does not send people their own files back.
    files:
      withheld || item.template === 'filed'
        ? []
        : files.map((file) => enclosure(config, file, ticket.kind === 'card')),
    action: { label: 'Open the ticket', url: `${baseUrl(config)}/tickets/${ticket.id}` },
    footer: footer || undefined,
    envelope: {
      replyTo: ticket.replyTo ?? undefined,
      ...threading(new URL(baseUrl(config)).hostname, item, token, ticket),
    },
  } satisfies Letter;
}

export function ticketTemplates(services: Services): MailTemplates {
  const templates = Object.entries(WORDING).map(([name, { title, text, choice }]) => {
    const compose = async (item: OutboxItem, mode: 'send' | 'preview') =>
      ticketLetter(services, item, mode, (await loadWording(services))[name] ?? text);
    return [name, { title, choice, compose }] as const;
  });
  return Object.fromEntries(templates);
}
