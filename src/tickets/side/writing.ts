import { z } from 'zod';
import { found, InvalidInput } from '../../platform/errors.ts';
import { t } from '../../platform/messages/message.ts';
import type { Services } from '../../platform/services.ts';
import { line } from '../../platform/web/fields.ts';
import { DESK, type Actor } from '../../platform/web/user.ts';
import { asWorker } from '../core/actions.ts';
import { changeTicket } from '../core/changes.ts';
import type { Ticket } from '../core/reading.ts';
import { subjectField, type Content } from '../core/text.ts';
import { envelopeOf, messagesOf, sideMessages, type Envelope } from './conversations.ts';
import { draftsFor } from './enclosures.ts';
import { recipientsOf } from './recipients.ts';

export const addressing = z.object({ to: line(t('To'), 3000), subject: subjectField });

export interface SideMail extends Content, z.infer<typeof addressing> {
  /** The conversation that it goes on with, under that one's subject. */
  sideId?: number;
  /** Files of the ticket, of which copies go with it. */
  enclosedIds: number[];
  formId?: string;
}

/** Returns the new message's id, unless the form was sent twice. */
export async function writeAside(services: Services, by: Actor, ticket: Ticket, mail: SideMail) {
  const { sideId, body, html, formId } = mail;
  if (!body && !html) throw new InvalidInput({ body: t('Write a message') });
  const first =
    sideId && found(messagesOf(await sideMessages(services, by, ticket.id), sideId).at(0));
  const addresses = await recipientsOf(services, ticket, mail.to);
  const subject = (first && envelopeOf(first).subject) || mail.subject;
  if (!subject) throw new InvalidInput({ subject: t('Enter a subject') });

  const fileIds = await draftsFor(services, by, ticket, mail);

  let eventId: number | undefined;
  const data: Envelope = { subject, addresses };
  const message = { body, html, fileIds, formId, data, parentId: sideId, internal: true };
  const decide = asWorker(() => ({
    message: { ...message, kind: 'side-sent' },
    notifications: addresses.map((address) => ({
      channel: 'mail',
      template: 'side',
      personId: DESK.id,
      address,
      data: JSON.stringify({ actor: by.name }),
    })),
    also: (_inside, made) => Promise.resolve((eventId = made ?? undefined)),
  }));
  await changeTicket(services, by, ticket.id, decide);
  return eventId;
}
