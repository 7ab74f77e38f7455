/** Writes a mail into the ticket that it answers, or into that ticket's follow-up. */
import { isRefusal } from '../../platform/db/database.ts';
import { mailboxKey } from '../../platform/mail/addresses.ts';
import { t } from '../../platform/messages/message.ts';
import type { Services } from '../../platform/services.ts';
import { DAY } from '../../platform/util/time.ts';
import { RateLimit } from '../../platform/web/rate-limit.ts';
import { DESK } from '../../platform/web/user.ts';
import { write } from '../../tickets/core/actions.ts';
import { changeTicket, type Decision } from '../../tickets/core/changes.ts';
import { answerTarget, fileFollowUp, type AnswerTarget } from '../../tickets/core/follow-up.ts';
import { remark, ticketKinds } from '../../tickets/core/history.ts';
import type { Unsent } from '../../tickets/core/notifications.ts';
import { readTicket, type Ticket } from '../../tickets/core/reading.ts';
import { isTooOften } from '../../tickets/mail/loop-guard.ts';
import { sideAnswer } from '../../tickets/side/answers.ts';
import { contentOf } from './content.ts';
import { copyIn } from './copying.ts';
import { isAutomatic, unsentOnFiling } from './filing.ts';
import { inboundKinds } from './kinds.ts';
import { record, type Delivery, type Receipt } from './records.ts';
import type { Senders } from './senders.ts';
import type { Placement } from './threading.ts';

const MAX_ATTEMPTS = 5;

export interface Answer extends Placement {
  delivery: Delivery;
  senders: Senders;
}

const isContactOf = ({ contactEmail }: Ticket, address: string) =>
  mailboxKey(address) === mailboxKey(contactEmail);

/** Those in To and Cc, who have the mail already. */
const addressedIn = ({ recipients }: Senders, ticket: Ticket) =>
  recipients.flatMap(({ person, address }) =>
    isContactOf(ticket, address) ? ticket.requesterId : (person?.id ?? []),
  );

/** A machine's mail goes only to those who work the ticket. */
function unsentOnAnswer(
  { by, delivery, senders }: Answer,
  ticket: Ticket,
  workerIds: number[],
): Unsent {
  if (by === DESK) return undefined;
  const parties = [{ id: ticket.requesterId }, ...ticket.followers].map(({ id }) => id);
  const spared = isAutomatic(delivery.mail, senders)
    ? parties.filter((id) => !workerIds.includes(id))
    : [];
  return ['copied', ...addressedIn(senders, ticket), ...spared];
}

/** A machine may bring a ticket back once, so that it can't undo each attempt to finish it. */
async function mayReopen(services: Services, ticketId: number): Promise<boolean> {
  const limit = new RateLimit(services, { name: 'reopened-by-machine', max: 1, window: 30 * DAY });
  return (await limit.hit(String(ticketId))) === 0;
}

const unproven = ({ from }: Senders) =>
  from
    ? t('Mail that says it is from {address}. It is not known to be from someone on this ticket.', {
        address: from.address,
      })
    : t('Mail that says it is from nobody. It is not known to be from someone on this ticket.');

async function append(services: Services, answer: Answer, ticketId: number): Promise<Receipt> {
  const { by, kind, copies, delivery, senders } = answer;
  const address = senders.from?.address ?? 'nobody';
  const isStranger = by === DESK && !answer.sideId;
  const preface = isStranger ? services.languages.standard.text(unproven(senders)) : undefined;
  const content = await contentOf(services, by, delivery.mail, {
    answersId: ticketId,
    joins: { ticketId, internal: kind === 'note' || answer.sideId !== undefined },
    preface,
  });
  const message = { kind, body: content.body, html: content.html, fileIds: content.fileIds };
  const looping = await isTooOften(
    services,
    'mailed-answers',
    `${ticketId} ${mailboxKey(address)}`,
  );
  const automatic = looping || isAutomatic(delivery.mail, senders);
  let reopens = automatic ? undefined : true;

  const decide: Decision = async (ticket, lists) => {
    const writing = answer.sideId
      ? sideAnswer(services, answer.sideId, message, { ...delivery.mail, from: senders.from })
      : write(by, message);
    const written = await writing(ticket, lists);
    if (answer.mayBeAnswer && ['waiting', 'resolved'].includes(lists.stateOf(ticket.statusId)))
      written.statusId = lists.statusFor('open');
    if (written.statusId) reopens ??= await mayReopen(services, ticketId);
    const { followers, history } =
      kind === 'reply'
        ? await copyIn(services, senders, ticket, copies)
        : { followers: ticket.followers, history: [] };
    if (looping) history.push(remark(inboundKinds('mail-robot-answer')));
    const workerIds = lists.workersOf(ticket.queueId).map(({ id }) => id);
    const added = followers.slice(ticket.followers.length).map(({ id }) => id);
    const unsent = looping ? 'all' : unsentOnAnswer(answer, ticket, workerIds);
    return {
      ...(reopens ? written : { ...written, statusId: undefined }),
      followers,
      history,
      via: ticketKinds('mail'),
      unsent: Array.isArray(unsent) ? [...unsent, ...added] : unsent,
      async also(inside, eventId) {
        const senderId = by === DESK ? undefined : by.id;
        const entry = { ticketId, senderId, automatic, isAnswer: true };
        await record(inside, delivery, { outcome: 'appended', ...entry });
        await content.keep(inside, ticket.id, eventId);
      },
    };
  };
  await changeTicket(services, by, ticketId, decide);
  return { outcome: 'appended', ticketId };
}

async function followUp(services: Services, answer: Answer, closed: Ticket): Promise<Receipt> {
  const { by, delivery, senders } = answer;
  const automatic = isAutomatic(delivery.mail, senders);
  const { body, html, fileIds, keep } = await contentOf(services, by, delivery.mail, {
    answersId: closed.id,
  });
  const { followers, history } = await copyIn(services, senders, {
    requesterId: by.id,
    followers: closed.followers,
  });
  const added = followers.slice(closed.followers.length);
  const spared = [...addressedIn(senders, closed), ...added.map(({ id }) => id)];
  const fromContact =
    by.id === closed.requesterId && isContactOf(closed, senders.from?.address ?? '');
  const { id } = await fileFollowUp(services, by, closed, {
    description: body,
    html,
    fileIds,
    followers: added,
    ...(fromContact && { email: closed.contactEmail }),
    via: ticketKinds('mail'),
    unsent:
      automatic || delivery.mail.redirected
        ? unsentOnFiling(delivery.mail, senders)
        : spared.filter((id) => id !== by.id),
    async also(inside, { id: ticketId, eventId }) {
      // The follow-up is the one time that a machine brings this request back.
      if (automatic) await mayReopen(inside, ticketId);
      const entry = { ticketId, senderId: by.id, automatic, isAnswer: true };
      await record(inside, delivery, { outcome: 'created', ...entry });
      await keep(inside, ticketId, eventId);
      await changeTicket(inside, DESK, ticketId, () => ({ history, unsent: 'all' }));
    },
  });
  return { outcome: 'created', ticketId: id };
}

/** `takenBy` are the tickets that other queues' copies of the mail went to. */
export async function takeAnswer(
  services: Services,
  answer: Answer,
  takenBy: number[],
): Promise<Receipt> {
  let followsUp = isAutomatic(answer.delivery.mail, answer.senders) ? undefined : true;
  for (let attempt = 1; ; attempt++) {
    const ticket = await readTicket(services, answer.by, answer.ticketId);
    const target: AnswerTarget =
      answer.kind === 'reply'
        ? await answerTarget(services, answer.by, ticket)
        : { ticketId: ticket.id };
    try {
      const closed = target.followUpOf;
      if (closed && (followsUp ??= await mayReopen(services, closed.id)))
        return await followUp(services, answer, closed);
      const ticketId = closed ? closed.id : target.ticketId;
      if (takenBy.includes(ticketId)) return { outcome: 'duplicate', ticketId };
      return await append(services, answer, ticketId);
    } catch (error) {
      if (!isRefusal(error, 'stale') || attempt === MAX_ATTEMPTS) throw error;
    }
  }
}
