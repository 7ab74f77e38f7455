import { registered } from '../../platform/capability.ts';
import { baseUrl } from '../../platform/config.ts';
import { filesOfMessage } from '../../platform/files/attachments.ts';
import type { FileFacts } from '../../platform/files/procedures.ts';
import { isHeld } from '../../platform/files/scanning/states.ts';
import type { Email } from '../../platform/mail/email.ts';
import { asTyped } from '../../platform/mail/headers.ts';
import { t } from '../../platform/messages/message.ts';
import type { OutboxItem } from '../../platform/outbox/procedures.ts';
import type { MailTemplates } from '../../platform/outbox/templates.ts';
import { showsFile } from '../../platform/rich-text/showing.ts';
import type { Services } from '../../platform/services.ts';
import { digest } from '../../platform/util/secrets.ts';
import { DESK } from '../../platform/web/user.ts';
import type { NotificationData } from '../core/notifications.ts';
import { assertNoLoop } from './loop-guard.ts';
import { filledIn } from './placeholders.ts';
import { ticketMessageGet, type MailedTicket } from './procedures.ts';
import { loadMailTokens, type TicketIdentity } from './tokens.ts';
import { loadWording, standardWording } from './wording.ts';

/** What a mail about a ticket is made from. */
export interface MailSubject {
  item: OutboxItem;
  mode: 'send' | 'preview';
  ticket: MailedTicket;
  /** Those that go with it. */
  files: (FileFacts & { storedAs: string })[];
}

/** These have nothing to say without their message. */
const ABOUT_MESSAGE = ['replied', 'noted', 'mentioned'];

/** The same if it has to be sent again, so that the reader's server can drop the copy. */
export const messageIdOf = (host: string, { id, createdAt }: OutboxItem, token: string) =>
  // After a restore the item's id is used again, but not its time.
  `<${token}.${id}.${createdAt.getTime().toString(36)}@${host}>`;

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
    messageId: messageIdOf(host, item, token),
    inReplyTo: root,
    references: [root],
    headers: {
      'Thread-Topic': asTyped(ticket.subject),
      'Thread-Index': Buffer.concat([index, child]).toString('base64'),
    },
  };
}

/** An email about a ticket, as its reader may see that ticket now. */
export async function ticketEmail(
  services: Services,
  item: OutboxItem,
  mode: 'send' | 'preview',
  text: string,
) {
  const { config, db, languages } = services;
  const personId = item.personId ?? 0;
  const { ticket, files } = await db.call(ticketMessageGet, {
    actorId: personId,
    ticketId: item.ticketId ?? 0,
    eventId: item.eventId,
  });
  if (!ticket || (ticket.withdrawn && ABOUT_MESSAGE.includes(item.template))) return undefined;

  const { actor: name, automatic } = JSON.parse(item.data) as NotificationData;
  const actor = name === DESK.name ? t('The desk') : name;
  // Those who work the ticket must hear of its deadlines, and are guarded as their mail comes in.
  const guarded = !ticket.canWork || personId === ticket.requesterId;
  if (mode === 'send' && automatic && guarded) await assertNoLoop(services, item);

  const withheld = ticket.internal === true && personId === ticket.requesterId;
  const internal = ticket.internal === true && !withheld;
  const token =
    mode === 'send'
      ? (await loadMailTokens(services)).token(ticket, personId, internal)
      : String(ticket.id);
  const answering = internal
    ? t('Your answer to this mail stays internal.')
    : ticket.replyTo &&
      (ticket.canWork
        ? t('An answer to this mail goes to the requester.')
        : t('You can answer this mail.'));
  const footer = [
    answering && languages.standard.text(answering),
    filledIn(services, (await loadWording(services)).footer ?? '', ticket, actor),
  ]
    .filter(Boolean)
    .join('\n');

  // A receipt does not send people their own files back, but has the pictures in its text, and
  // says which are in quarantine.
  const enclosed = withheld
    ? []
    : files.filter(
        (file) => item.template !== 'filed' || showsFile(ticket.html, file.id) || isHeld(file),
      );

  const email: Email = {
    subject: `[#${token}] ${ticket.subject}`,
    text: filledIn(services, text, ticket, actor),
    quote: withheld ? null : ticket.body,
    quoteHtml: withheld ? null : ticket.html,
    files: filesOfMessage(config, ticket.html, enclosed),
    action: { label: t('Open the ticket'), url: `${baseUrl(config)}/tickets/${ticket.id}` },
    footer: footer || undefined,
    envelope: {
      replyTo: ticket.replyTo ?? undefined,
      ...threading(new URL(baseUrl(config)).hostname, item, token, ticket),
    },
  };
  for (const amend of registered(services, 'amendTicketMail'))
    Object.assign(email, await amend(services, { item, mode, ticket, files: enclosed }));
  return email;
}

export function ticketTemplates(services: Services): MailTemplates {
  const templates = Object.entries(standardWording(services)).map(
    ([name, { title, text, choice }]) => {
      const compose = async (item: OutboxItem, mode: 'send' | 'preview') =>
        ticketEmail(services, item, mode, (await loadWording(services))[name] ?? text);
      return [name, { title, choice, compose }] as const;
    },
  );
  return Object.fromEntries(templates);
}
