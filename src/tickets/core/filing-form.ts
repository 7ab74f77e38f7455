/** The form that files a ticket. */
import type { Request } from 'express';
import { z } from 'zod';
import { personById, personByLogin, pickPeople, pickPerson } from '../../people/profiles/people.ts';
import type { Person } from '../../people/profiles/procedures.ts';
import { registered } from '../../platform/capability.ts';
import { sendingId } from '../../platform/editor/sending.ts';
import { found, InvalidInput } from '../../platform/errors.ts';
import { draftIds } from '../../platform/files/uploads.ts';
import { t } from '../../platform/messages/message.ts';
import { htmlField } from '../../platform/rich-text/input.ts';
import type { Services } from '../../platform/services.ts';
import { caseless } from '../../platform/util/text.ts';
import { choice, email, line } from '../../platform/web/fields.ts';
import { allParsed, parse, posted, typedIn, type Typed } from '../../platform/web/forms.ts';
import { actor, isStaff, type SignedIn } from '../../platform/web/user.ts';
import { isAskedIn, loadFields, readAnswers } from '../../setup/fields/fields.ts';
import { loadLists } from '../../setup/lists/lists.ts';
import { chosenCategory, type NewTicket } from './filing.ts';
import { NOT_OFFERED } from './outcome.ts';
import { ticketPhoneGet } from './procedures.ts';
import { described, descriptionOf, messageField, subjectField, submissionField } from './text.ts';

const ticketForm = described(
  z.object({
    description: messageField(t('Description')),
    descriptionHtml: htmlField(t('Description')),
    subject: subjectField,
    categoryId: choice(NOT_OFFERED.category),
    userLogin: line(t('Login'), 200),
    firstName: line(t('First name'), 100),
    lastName: line(t('Last name'), 100),
    email: email(),
    phone: line(t('Phone number'), 50),
    locationId: choice(NOT_OFFERED.location),
    copy: line(t('Colleagues'), 2000),
    formId: submissionField,
  }),
);

const PROFILE_FIELDS = ['firstName', 'lastName', 'email', 'phone', 'locationId'] as const;

export async function requesterOf(
  services: Services,
  by: SignedIn,
  login: string,
): Promise<Person> {
  if (!login.trim() || caseless(login) === by.login)
    return found(await personById(services, by.id));
  if (!isStaff(by))
    throw new InvalidInput({ userLogin: t('You can only file tickets for yourself') }, 403);
  return pickPerson(services, 'userLogin', login);
}

/** A number typed on a ticket stays out of the profile, but its writer is not asked for it again. */
export async function withUsualPhone(
  { db }: Services,
  by: SignedIn,
  person: Person,
): Promise<Person> {
  if (person.phone || person.id !== by.id) return person;
  const { latest } = await db.call(ticketPhoneGet, { actorId: person.id });
  return { ...person, phone: latest?.phone ?? '' };
}

/** When the login was changed, details still standing from the earlier profile become the new one's. */
export async function refilled(services: Services, req: Request) {
  const [by, typed, filledFor] = [actor(req), typedIn(req), posted(req, 'filledFor')];
  const requester = await requesterOf(services, by, posted(req, 'userLogin'));
  if (!filledFor || filledFor === requester.login || !isStaff(by)) return { requester, typed };

  const known = await personByLogin(services, filledFor);
  const earlier = known && (await withUsualPhone(services, by, known));
  const usual = (await loadLists(services)).defaultOf('location')?.id;
  const shown = (person: Person | undefined, field: (typeof PROFILE_FIELDS)[number]) =>
    String(person?.[field] ?? usual ?? '');
  for (const field of PROFILE_FIELDS) {
    if (typed[field] === shown(earlier, field)) typed[field] = shown(requester, field);
  }
  const logins: Typed = { userLogin: requester.login, filledFor: requester.login };
  return { requester, typed: { ...typed, ...logins } };
}

const visibleFields = async (services: Services, by: SignedIn) =>
  (await loadFields(services, by)).filter(({ visible }) => visible);

/** The custom fields that some category asks, each with those categories. */
export async function questionsFor(services: Services, by: SignedIn) {
  const lists = await loadLists(services, by);
  const categories = lists.offered('category').map(({ id }) => id);
  return (await visibleFields(services, by))
    .map((field) => ({
      ...field,
      categoryIds: categories.filter((id) => isAskedIn(field, lists, id)),
    }))
    .filter(({ categoryIds }) => categoryIds.length > 0);
}

async function extrasIn(services: Services, req: Request): Promise<NewTicket['also']> {
  const read = registered(services, 'onFilingForm').map((hook) => hook(services, req));
  const writes = (await Promise.all(read)).filter((write) => write !== undefined);
  if (writes.length === 0) return undefined;
  return async (inside, filed) => {
    for (const write of writes) await write(inside, filed);
  };
}

export async function newTicketIn(services: Services, req: Request) {
  const by = actor(req);
  const { requester, typed } = await refilled(services, req);
  const lists = await loadLists(services, by);
  const categoryId = chosenCategory(
    lists,
    parse(ticketForm.shape.categoryId, typed.categoryId ?? ''),
  );
  const fields = (await visibleFields(services, by)).filter((field) =>
    isAskedIn(field, lists, categoryId),
  );
  const [input, answers] = allParsed(
    () => parse(ticketForm, typed),
    () => readAnswers(fields, typed, () => true),
  );
  return {
    ...input,
    formId: sendingId(typed, 'descriptionHtml'),
    requester,
    categoryId,
    answers,
    followers: await pickPeople(services, 'copy', input.copy, by),
    ...(await descriptionOf(services, by, { ...input, fileIds: draftIds(typed) })),
    also: await extrasIn(services, req),
  };
}
