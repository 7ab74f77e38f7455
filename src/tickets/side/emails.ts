import { baseUrl } from '../../platform/config.ts';
import { filesOfMessage } from '../../platform/files/attachments.ts';
import type { Email } from '../../platform/mail/email.ts';
import { t } from '../../platform/messages/message.ts';
import type { OutboxItem } from '../../platform/outbox/procedures.ts';
import type { MailTemplates } from '../../platform/outbox/templates.ts';
import type { Services } from '../../platform/services.ts';
import { DESK } from '../../platform/web/user.ts';
import { changeTicket } from '../core/changes.ts';
import { remark } from '../core/history.ts';
import type { NotificationData } from '../core/notifications.ts';
import { messageIdOf } from '../mail/emails.ts';
import { ticketMessageGet } from '../mail/procedures.ts';
import { loadMailTokens } from '../mail/tokens.ts';
import { envelopeOf, messagesOf, sideIdOf, sideMessages } from './conversations.ts';
import { sideKinds } from './kinds.ts';

/** It holds what the technician wrote, and nothing else of the ticket but its number. */
async function sideEmail(
  services: Services,
  item: OutboxItem,
  mode: 'send' | 'preview',
): Promise<Email | undefined> {
  const { config, db } = services;
  const [ticketId, { eventId }] = [item.ticketId ?? 0, item];
  const messages = await sideMessages(services, DESK, ticketId);
  const sent = messages.find(({ id }) => id === eventId);
  const { ticket, files } = await db.call(ticketMessageGet, {
    actorId: DESK.id,
    ticketId,
    eventId,
  });
  if (!sent || !ticket) return undefined;

  const sideId = sideIdOf(sent);
  const token =
    mode === 'send' ? (await loadMailTokens(services)).sideToken(ticket, sideId) : String(ticketId);
  const host = new URL(baseUrl(config)).hostname;
  const theirs = messagesOf(messages, sideId).filter(({ id }) => id < sent.id);
  const answered = theirs.flatMap((one) => envelopeOf(one).messageId || []).slice(-1);
  const references = [`<${token}@${host}>`, ...answered];
  const { actor: name } = JSON.parse(item.data) as NotificationData;
  return {
    subject: `${sent.parentId ? 'Re: ' : ''}[#${token}] ${envelopeOf(sent).subject}`,
    text: t('{name} writes:', { name }),
    quote: ticket.body,
    quoteHtml: ticket.html,
    files: filesOfMessage(config, ticket.html, files),
    footer: t('When you answer, please keep the number in the subject.'),
    envelope: {
      replyTo: ticket.replyTo ?? undefined,
      messageId: messageIdOf(host, item, token),
      inReplyTo: references.at(-1),
      references,
      // A supplier's own desk may drop what calls itself automatic.
      headers: { 'Auto-Submitted': 'no' },
    },
  };
}

export const sideTemplates = (services: Services): MailTemplates => ({
  side: {
    title: t('Mail to a supplier'),
    compose: (item, mode) => sideEmail(services, item, mode),
    // Otherwise the ticket would wait for an answer that can't come.
    refused: ({ ticketId, address }) =>
      changeTicket(services, DESK, ticketId ?? 0, () => ({
        history: [remark(sideKinds('side-refused', { address }))],
        snoozedUntil: null,
      })),
  },
});
