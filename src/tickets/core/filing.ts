import { fullName } from '../../people/profiles/details.ts';
import type { Person } from '../../people/profiles/procedures.ts';
import { registered } from '../../platform/capability.ts';
import { isRefusal, mapRefusals } from '../../platform/db/database.ts';
import { InvalidInput } from '../../platform/errors.ts';
import { attachFiles } from '../../platform/files/files.ts';
import { t } from '../../platform/messages/message.ts';
import { type Recorded } from '../../platform/messages/records.ts';
import { atomically, type Services } from '../../platform/services.ts';
import { caseless } from '../../platform/util/text.ts';
import type { Actor, SignedIn } from '../../platform/web/user.ts';
import { valueRows, type Answers } from '../../setup/fields/fields.ts';
import { loadLists, type Lists } from '../../setup/lists/lists.ts';
import { advance, NEW_CLOCK } from '../../setup/slas/clock.ts';
import { loadPolicies } from '../../setup/slas/policies.ts';
import { viaValues } from './history.ts';
import { termsOf } from './indexing.ts';
import { notificationsOfFiling, type Unsent } from './notifications.ts';
import { assertFollowers, NOT_OFFERED } from './outcome.ts';
import { submissionGet, ticketCreate, type Follower } from './procedures.ts';
import { subjectFrom, submissionKey } from './text.ts';

export interface Filed {
  id: number;
  eventId: number;
}

/** What is left out comes from the requester's profile, or from the desk's defaults. */
export interface NewTicket {
  requester: Person;
  description: string;
  /** Cleaned, and with no pictures but those among `fileIds`. */
  html?: string | null;
  subject?: string;
  categoryId?: number | null;
  priorityId?: number;
  locationId?: number | null;
  firstName?: string;
  lastName?: string;
  phone?: string;
  email?: string;
  answers?: Answers;
  followers?: Follower[];
  /** Drafts of the actor's. */
  fileIds?: number[];
  formId?: string;
  via?: Recorded;
  unsent?: Unsent;
  /** Commits with the ticket, or not at all. */
  also?: (inside: Services, filed: Filed) => Promise<unknown>;
}

const NO_CATEGORY = { categoryId: NOT_OFFERED.category };

export function chosenCategory(lists: Lists, categoryId: number | null | undefined): number {
  const id = categoryId ?? lists.defaultOf('category')?.id ?? null;
  if (!lists.isOffered('category', id)) throw new InvalidInput(NO_CATEGORY);
  return id;
}

/** A technician may file into a queue that they don't work. */
export function isSeenByFiler(
  by: SignedIn,
  { requester, categoryId }: { requester: Person; categoryId: number },
  lists: Lists,
): boolean {
  return requester.id === by.id || lists.queuesWorkedBy(by).includes(lists.queueOf(categoryId));
}

function contactOf(input: NewTicket, lists: Lists) {
  const { requester, email = '' } = input;
  const locationId = input.locationId ?? requester.locationId;
  if (locationId && !lists.isOffered('location', locationId, requester.locationId)) {
    throw new InvalidInput({ locationId: NOT_OFFERED.location });
  }
  const names = {
    firstName: input.firstName || requester.firstName,
    lastName: input.lastName || requester.lastName,
  };
  return {
    locationId,
    contactName: fullName(names) || requester.name,
    contactPhone: input.phone || requester.phone,
    contactEmail: email && caseless(email) !== caseless(requester.email) ? email : null,
  };
}

/** A form that is sent twice leads to the ticket that it made the first time. */
export async function fileTicket(services: Services, by: Actor, input: NewTicket): Promise<Filed> {
  const { requester, description, also, fileIds = [] } = input;
  const lists = await loadLists(services, by);
  const categoryId = chosenCategory(lists, input.categoryId);
  const priorityId = input.priorityId ?? lists.defaultOf('priority')?.id ?? null;
  if (!lists.isOffered('priority', priorityId))
    throw new InvalidInput({ priorityId: NOT_OFFERED.priority });
  const contact = contactOf(input, lists);
  const email = contact.contactEmail ?? requester.email;
  const subject = input.subject || subjectFrom(services, description);
  const answers = new Map([...(input.answers ?? [])].filter(([, value]) => value !== ''));
  const followers = assertFollowers(input.followers ?? [], requester.id);
  const submission = submissionKey(input.formId, by.id, requester.id, subject, description);

  const now = services.now();
  const policy = (await loadPolicies(services, by))(lists.queueOf(categoryId).id, priorityId);
  const { clock } = advance(NEW_CLOCK, {
    now,
    filedAt: now,
    policy,
    done: false,
    waiting: false,
    answered: false,
    announcing: false,
  });
  const told = notificationsOfFiling(
    lists,
    by,
    { id: requester.id, email },
    followers,
    categoryId,
    input.unsent,
    now,
  );
  // Filing is in the requester's name even when the desk does it, so rules hear of it.
  const hooks = input.unsent === 'all' ? [] : registered(services, 'onTicketFiling');
  const more = await Promise.all(hooks.map((hook) => hook(services, { ...by, id: requester.id })));

  const args = {
    actorId: by.id,
    requesterId: requester.id,
    subject,
    description,
    html: input.html,
    categoryId,
    priorityId,
    submission,
    ...contact,
    statusId: lists.statusFor('new'),
    ...viaValues(input.via),
    followerIds: followers.map(({ id }) => id),
    values: valueRows(answers),
    terms: termsOf(
      { subject, answers, requesterLogin: requester.login, ...contact, contactEmail: email },
      [description],
    ),
    notifications: [...told, ...more.flat()],
    now,
    dueAt: clock.dueAt,
    alarmAt: clock.alarmAt,
  };
  async function file(inside: Services) {
    const { ticket } = await inside.db.call(ticketCreate, args);
    await attachFiles(inside.db, by.id, fileIds, 'event', ticket.eventId);
    await also?.(inside, ticket);
    return ticket;
  }

  try {
    const reasons = {
      'no-category': NO_CATEGORY,
      'not-allowed': { userLogin: t('You can only file tickets for yourself') },
    };
    return await mapRefusals(
      reasons,
      also || fileIds.length > 0 ? atomically(services, file) : file(services),
    );
  } catch (error) {
    if (!isRefusal(error, 'repeated')) throw error;
    return (await services.db.call(submissionGet, { submission })).ticket;
  }
}
