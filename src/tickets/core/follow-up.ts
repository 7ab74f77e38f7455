/** A late answer to a closed ticket starts a new, linked one: its follow-up. */
import { z } from 'zod';
import { personById } from '../../people/profiles/people.ts';
import { isRefusal } from '../../platform/db/database.ts';
import { cachedSetup } from '../../platform/db/setup-cache.ts';
import { storedValue } from '../../platform/db/stored-value.ts';
import { found } from '../../platform/errors.ts';
import { t } from '../../platform/messages/message.ts';
import type { Services } from '../../platform/services.ts';
import { after, DAY } from '../../platform/util/time.ts';
import type { Actor } from '../../platform/web/user.ts';
import { loadLists, type Lists } from '../../setup/lists/lists.ts';
import { changeTicket } from './changes.ts';
import { fileTicket, type Filed, type NewTicket } from './filing.ts';
import { followUpGet, followUpLink } from './follow-up-procedures.ts';
import { remark, ticketKinds } from './history.ts';
import { MAX_FOLLOWERS, type Message } from './outcome.ts';
import type { Follower } from './procedures.ts';
import { readTicket, type Ticket } from './reading.ts';
import { submissionKey } from './text.ts';

/** For how many days an answer reopens a closed ticket; null for ever. */
export const followUpDays = storedValue('follow-up-days', z.number().nullable().default(30));
const loadDays = cachedSetup((db) => followUpDays.read(db));

export type AnswerTarget =
  { ticketId: number; followUpOf?: never } | { ticketId?: never; followUpOf: Ticket };

/**
 * Where a reply by `by` belongs: on this ticket, on its follow-up, or in a new follow-up. `ticket`
 * is as `by` reads it. A note is not a reply, and always stays where it is.
 */
export async function answerTarget(
  services: Services,
  by: Actor,
  ticket: Ticket,
  passed: number[] = [],
): Promise<AnswerTarget> {
  const here = { ticketId: ticket.id };
  if (ticket.canWork && ticket.requesterId !== by.id) return here;
  if ((await loadLists(services, by)).stateOf(ticket.statusId) !== 'closed') return here;
  const days = await loadDays(services, by);
  if (days === null) return here;

  const { closing, followUp } = await services.db.call(followUpGet, {
    actorId: by.id,
    ticketId: ticket.id,
  });
  if (after(found(closing).closedAt, days * DAY) > services.now()) return here;
  // Merges can lead a chain of follow-ups back to where it began.
  if (!followUp || passed.includes(followUp.id)) return { followUpOf: ticket };
  const next = await readTicket(services, by, followUp.id);
  return answerTarget(services, by, next, [...passed, ticket.id]);
}

/** Whether a reply by `by` would go to a follow-up, new or not. */
export async function isLateAnswer(services: Services, by: Actor, ticketId: number) {
  const ticket = await readTicket(services, by, ticketId);
  return (await answerTarget(services, by, ticket)).ticketId !== ticket.id;
}

/** A retired category gives way to another of its queue, and else to the desk's default. */
function categoryFor(closed: Ticket, lists: Lists): number | undefined {
  const offered = lists.offered('category').filter(({ queueId }) => queueId === closed.queueId);
  return (offered.find(({ id }) => id === closed.categoryId) ?? offered[0])?.id;
}

/** Those who would have read the answer on the closed ticket, unless they have left. */
async function readersOf(services: Services, closed: Ticket): Promise<Follower[]> {
  const readers = [];
  for (const id of [closed.requesterId, ...closed.followers.map((one) => one.id)]) {
    const person = await personById(services, id);
    if (person?.active) readers.push(person);
  }
  return readers;
}

export type FollowUp = Partial<Omit<NewTicket, 'requester'>> & { description: string };

/**
 * Files `by`'s answer as their own ticket. If the closed one has changed since it was read, this is
 * refused as `stale`, and nothing is stored: ask `answerTarget` again.
 */
export async function fileFollowUp(
  services: Services,
  by: Actor,
  closed: Ticket,
  { formId, ...input }: FollowUp,
): Promise<Filed> {
  const requester = found(await personById(services, by.id));
  const categoryId = categoryFor(closed, await loadLists(services, by));
  const own = closed.requesterId === by.id;
  const everyone = [...(await readersOf(services, closed)), ...(input.followers ?? [])];
  const followers = [...new Map(everyone.map((one) => [one.id, one])).values()].filter(
    ({ id }) => id !== by.id,
  );
  const uncopied = followers
    .slice(MAX_FOLLOWERS)
    .map(({ name }) => remark(ticketKinds('follow-up-full', { name, max: MAX_FOLLOWERS })));

  return fileTicket(services, by, {
    categoryId,
    // The old subject is its requester's words, and is for its own queue's eyes.
    subject: own && categoryId ? closed.subject : undefined,
    email: own && !requester.email ? closed.contactEmail : undefined,
    ...input,
    requester,
    followers: followers.slice(0, MAX_FOLLOWERS),
    async also(inside, filed) {
      await inside.db.call(followUpLink, {
        actorId: by.id,
        ticketId: filed.id,
        closedId: closed.id,
        version: closed.version,
        // Sent again, the same form would be a reply on the new ticket.
        submission: submissionKey(formId, by.id, filed.id, 'reply', input.description),
      });
      await changeTicket(inside, by, closed.id, () => ({
        via: input.via,
        history: [remark(ticketKinds('followed-up'), { internal: false, aboutTicketId: filed.id })],
      }));
      await changeTicket(inside, by, filed.id, () => ({
        via: input.via,
        history: [
          remark(ticketKinds('follows-up'), { internal: false, aboutTicketId: closed.id }),
          ...uncopied,
        ],
      }));
      await input.also?.(inside, filed);
    },
  });
}

/** Where an answer went. `filed` is set when it began a follow-up. */
export interface Answered {
  ticketId: number;
  filed?: Filed;
}

const MAX_ATTEMPTS = 5;

/** Has `write` put a reply or a reopening on the ticket where it belongs, or files a follow-up. */
export async function answerOrFollowUp(
  services: Services,
  by: Actor,
  ticketId: number,
  message: Message | undefined,
  write: (ticketId: number) => Promise<unknown>,
): Promise<Answered> {
  for (let attempt = 1; ; attempt++) {
    const ticket = await readTicket(services, by, ticketId);
    const target: AnswerTarget =
      message?.kind === 'note' ? { ticketId: ticket.id } : await answerTarget(services, by, ticket);
    if (!target.followUpOf) {
      await write(target.ticketId);
      return target;
    }
    try {
      const filed = await fileFollowUp(services, by, target.followUpOf, {
        description:
          message?.body ??
          services.languages.standard.text(
            t('Please look at ticket {ticketId} again.', { ticketId }),
          ),
        html: message?.html,
        fileIds: message?.fileIds,
        formId: message?.formId,
      });
      return { ticketId: filed.id, filed };
    } catch (error) {
      if (!isRefusal(error, 'stale') || services.inTransaction || attempt === MAX_ATTEMPTS)
        throw error;
    }
  }
}
