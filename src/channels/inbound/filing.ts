/** Makes a new ticket of a mail. */
import { contactFor } from '../../people/profiles/contacts.ts';
import { personById } from '../../people/profiles/people.ts';
import type { Person } from '../../people/profiles/procedures.ts';
import { found } from '../../platform/errors.ts';
import { domainOf, isNoReply, mailboxKey } from '../../platform/mail/addresses.ts';
import type { Services } from '../../platform/services.ts';
import { clipped } from '../../platform/util/text.ts';
import { DESK, isStaff } from '../../platform/web/user.ts';
import { loadLists } from '../../setup/lists/lists.ts';
import { changeTicket } from '../../tickets/core/changes.ts';
import { fileTicket } from '../../tickets/core/filing.ts';
import { remark, ticketKinds } from '../../tickets/core/history.ts';
import type { Unsent } from '../../tickets/core/notifications.ts';
import { isTooOften } from '../../tickets/mail/loop-guard.ts';
import { confidentCategory } from '../../tickets/suggestions/suggesting.ts';
import { ticketLinkSet } from '../../tickets/triage/procedures.ts';
import { contentOf } from './content.ts';
import { copyIn } from './copying.ts';
import type { Incoming } from './incoming.ts';
import { inboundKinds } from './kinds.ts';
import { record, type Delivery } from './records.ts';
import { hasAccount, type Correspondent, type Senders } from './senders.ts';
import { tokenless } from './tokenless.ts';

export function isAutomatic(mail: Incoming, { author }: Senders): boolean {
  return mail.nature !== 'human' || !author || isNoReply(author.address);
}

/** Those who are copied in have the mail already, and a machine may have passed it on. */
export function unsentOnFiling(mail: Incoming, senders: Senders): Unsent {
  return isAutomatic(mail, senders) || mail.redirected ? ['copied', 'filed'] : ['copied'];
}

async function categoryFor(
  services: Services,
  queueId: Delivery['queueId'],
  ticket: { subject: string; description: string },
) {
  const categories = (await loadLists(services))
    .offered('category')
    .filter((category) => category.queueId === (queueId ?? category.queueId));
  const guess = await confidentCategory(services, ticket, categories);
  return guess ?? (categories.find(({ isDefault }) => isDefault) ?? categories[0])?.id;
}

/** A manager who releases mail with no sender is its requester, and files that of someone who left. */
async function partiesTo(services: Services, { release }: Delivery, { author }: Senders) {
  const requester = author
    ? (author.person ?? (await contactFor(services, author)))
    : found(await personById(services, found(release).by.id));
  return { requester, by: requester.active ? requester : found(release).by };
}

/** A robot may answer each receipt from a new address, which no count for one address would stop. */
async function changesAddress(
  services: Services,
  { mail, release }: Delivery,
  { from, author }: Senders,
  contact?: Correspondent,
) {
  const reader = contact ?? author;
  if (release || !from || !reader || reader.person || from.rule?.sender.includes('@')) return false;
  const source =
    reader === from
      ? `${domainOf(from.address)} ${mail.subject.replace(/\d+/g, '')}`
      : mailboxKey(from.address);
  return isTooOften(services, 'new-addresses', source);
}

/** A robot may answer the mail that tells a technician of each new ticket, in their name or not. */
async function answersAnnouncements(
  services: Services,
  { mail, release }: Delivery,
  requester: Person,
) {
  if (release) return false;
  if (isStaff(requester)) return isTooOften(services, 'mailed-by-staff', String(requester.id));
  if (hasAccount(requester)) return false;
  return isTooOften(services, 'mailed-again', `${requester.id} ${mail.subject} ${mail.text}`);
}

/** `twins` are the tickets that the same mail made in other queues. */
export async function fileMail(
  services: Services,
  delivery: Delivery,
  senders: Senders,
  twins: number[],
): Promise<number> {
  const { mail } = delivery;
  const { from, author } = senders;
  const { requester, by } = await partiesTo(services, delivery, senders);
  const whole = tokenless(mail.subject).replace(/\[#\d+\] */g, '');
  const subject = clipped(whole, 255);
  // Some people write their whole request into the subject.
  const preface = whole.length > 255 ? whole : undefined;
  const {
    body: description,
    html,
    fileIds,
    keep,
  } = await contentOf(services, by, mail, { preface });

  // A Reply-To that is nobody's is where its sender wants the answers.
  const contact = hasAccount(author?.person)
    ? senders.replyTo.find(
        ({ person, welcome, address }) => !person && welcome && !isNoReply(address),
      )
    : undefined;
  const { followers, history } = await copyIn(services, senders, {
    requesterId: requester.id,
    followers: [],
    contactEmail: contact?.address,
  });
  if (from && from !== author)
    history.push(remark(inboundKinds('mail-by-reply-to', { address: from.address })));
  const looping = await answersAnnouncements(services, delivery, requester);
  if (looping) history.push(remark(inboundKinds('mail-robot-ticket')));
  const suspect = await changesAddress(services, delivery, senders, contact);
  if (suspect) history.push(remark(inboundKinds('mail-robot-no-receipt')));
  const unsent: Unsent = suspect ? ['copied', 'filed'] : unsentOnFiling(mail, senders);

  const { id } = await fileTicket(services, by, {
    requester,
    subject,
    description,
    html,
    fileIds,
    followers,
    via: ticketKinds('mail'),
    email: contact?.address,
    categoryId: await categoryFor(services, delivery.queueId, { subject, description }),
    unsent: looping ? 'all' : unsent,
    async also(inside, { id: ticketId, eventId }) {
      await record(inside, delivery, {
        outcome: 'created',
        ticketId,
        senderId: requester.id,
        automatic: suspect || isAutomatic(mail, senders),
      });
      await keep(inside, ticketId, eventId);
      for (const otherId of twins)
        await inside.db.call(ticketLinkSet, { actorId: DESK.id, ticketId, otherId, linked: true });
      if (history.length > 0)
        await changeTicket(inside, DESK, ticketId, () => ({ history, unsent: 'all' }));
    },
  });
  return id;
}
