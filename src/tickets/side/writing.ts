import { z } from 'zod';
import { personByEmail } from '../../people/profiles/people.ts';
import { found, InvalidInput } from '../../platform/errors.ts';
import { copyFile, readFile } from '../../platform/files/files.ts';
import { addressesIn, mailboxKey } from '../../platform/mail/addresses.ts';
import { t } from '../../platform/messages/message.ts';
import type { Services } from '../../platform/services.ts';
import { shortened } from '../../platform/util/text.ts';
import { line } from '../../platform/web/fields.ts';
import { DESK, type Actor } from '../../platform/web/user.ts';
import { asWorker } from '../core/actions.ts';
import { changeTicket } from '../core/changes.ts';
import type { Ticket } from '../core/reading.ts';
import { subjectField, type Content } from '../core/text.ts';
import { envelopeOf, messagesOf, sideMessages, type Envelope } from './conversations.ts';

export const MAX_SIDE_RECIPIENTS = 10;

export const addressing = z.object({ to: line(t('To'), 3000), subject: subjectField });

/** Takes what mail programs copy: `Lee, Ann <ann@example.com>; bo@example.com`. */
function addressesTyped(to: string): string[] {
  const bare = to.replace(/(?:"[^"]*"|[^<>;@"])*<([^<>]*)>/g, ' $1 ');
  const words = bare.split(/[\s,;]+/).filter(Boolean);
  const odd = words.find((word) => word.length > 254 || addressesIn(word)[0] !== word);
  if (odd !== undefined)
    throw new InvalidInput({
      to: t('“{text}” is not a mail address', { text: shortened(odd, 60) }),
    });
  return [...new Map(words.map((word) => [word.toLowerCase(), word])).values()];
}

async function recipientsOf(services: Services, ticket: Ticket, to: string): Promise<string[]> {
  const addresses = addressesTyped(to);
  if (addresses.length === 0) throw new InvalidInput({ to: t('Enter a mail address') });
  if (addresses.length > MAX_SIDE_RECIPIENTS)
    throw new InvalidInput({
      to: t('A mail can go to {max} addresses', { max: MAX_SIDE_RECIPIENTS }),
    });
  for (const address of addresses) {
    const isRequester =
      mailboxKey(address) === mailboxKey(ticket.contactEmail) ||
      (await personByEmail(services, address))?.id === ticket.requesterId;
    if (isRequester)
      throw new InvalidInput({
        to: t('{address} is the requester’s. Write them a reply instead', { address }),
      });
  }
  return addresses;
}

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

  const fileIds = [...mail.fileIds];
  for (const id of new Set(mail.enclosedIds)) {
    if (!ticket.files.some((file) => file.id === id))
      throw new InvalidInput({ enclosed: t('One of the files is no longer on this ticket') });
    fileIds.push((await copyFile(services, by.id, await readFile(services, by, id))).id);
  }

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
