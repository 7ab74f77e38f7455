import type { Request, Router } from 'express';
import { z } from 'zod';
import { personById, personByLogin, pickPeople, pickPerson } from '../../people/profiles/people.ts';
import type { Person } from '../../people/profiles/procedures.ts';
import { registered } from '../../platform/capability.ts';
import { found, InvalidInput } from '../../platform/errors.ts';
import { draftIds } from '../../platform/files/uploads.ts';
import type { Services } from '../../platform/services.ts';
import { caseless } from '../../platform/util/text.ts';
import { allow } from '../../platform/web/access.ts';
import { choice, email, line, required, toId } from '../../platform/web/fields.ts';
import {
  allParsed,
  Form,
  parse,
  posted,
  submit,
  typedIn,
  type Handler,
  type Typed,
} from '../../platform/web/forms.ts';
import { panelsFor } from '../../platform/web/panels.ts';
import { actor, EVERYONE, isStaff } from '../../platform/web/user.ts';
import { isAskedIn, loadFields, readAnswers } from '../../setup/fields/fields.ts';
import { loadLists } from '../../setup/lists/lists.ts';
import { chosenCategory, fileTicket, type NewTicket } from './filing.ts';
import { ticketPhoneGet } from './procedures.ts';
import { messageField, subjectField, submissionField } from './text.ts';

const ticketForm = z.object({
  description: required(messageField('description'), 'Describe the problem'),
  subject: subjectField,
  categoryId: choice('Choose a category from the list'),
  userLogin: line('login', 200),
  firstName: line('first name', 100),
  lastName: line('last name', 100),
  email: email(),
  phone: line('phone number', 50),
  locationId: choice('Choose a location from the list'),
  copy: line('colleagues', 2000),
  formId: submissionField,
});

const PROFILE_FIELDS = ['firstName', 'lastName', 'email', 'phone', 'locationId'] as const;

export function filingRoutes(router: Router, services: Services): void {
  async function requesterOf(req: Request, login: string): Promise<Person> {
    const by = actor(req);
    if (!login.trim() || caseless(login) === by.login)
      return found(await personById(services, by.id));
    if (!isStaff(by))
      throw new InvalidInput({ userLogin: 'You can only file tickets for yourself' }, 403);
    return pickPerson(services, 'userLogin', login);
  }

  /** A number typed on a ticket stays out of the profile, but its writer is not asked for it again. */
  async function withUsualPhone(req: Request, person: Person): Promise<Person> {
    if (person.phone || person.id !== actor(req).id) return person;
    const { latest } = await services.db.call(ticketPhoneGet, { actorId: person.id });
    return { ...person, phone: latest?.phone ?? '' };
  }

  /** When the login was changed, details still standing from the earlier profile become the new one's. */
  async function refilled(req: Request, requester: Person): Promise<Typed> {
    const typed = typedIn(req);
    const filledFor = posted(req, 'filledFor');
    if (!filledFor || filledFor === requester.login || !isStaff(actor(req))) return typed;

    const known = await personByLogin(services, filledFor);
    const earlier = known && (await withUsualPhone(req, known));
    const usual = (await loadLists(services)).defaultOf('location')?.id;
    const shown = (person: Person | undefined, field: (typeof PROFILE_FIELDS)[number]) =>
      String(person?.[field] ?? usual ?? '');
    for (const field of PROFILE_FIELDS) {
      if (typed[field] === shown(earlier, field)) typed[field] = shown(requester, field);
    }
    return { ...typed, userLogin: requester.login, filledFor: requester.login };
  }

  async function extrasIn(req: Request): Promise<NewTicket['also']> {
    const read = registered(services, 'onFilingForm').map((hook) => hook(services, req));
    const writes = (await Promise.all(read)).filter((write) => write !== undefined);
    if (writes.length === 0) return undefined;
    return async (inside, filed) => {
      for (const write of writes) await write(inside, filed);
    };
  }

  const fieldsFor = async (req: Request) =>
    (await loadFields(services, actor(req))).filter(({ visible }) => visible);

  const show: Handler = async (req, res) => {
    const asked = isStaff(actor(req)) && typeof req.query.for === 'string' ? req.query.for : '';
    const lists = await loadLists(services, actor(req));
    const categories = lists.offered('category').map(({ id }) => id);
    const fields = (await fieldsFor(req)).map((field) => ({
      ...field,
      categoryIds: categories.filter((id) => isAskedIn(field, lists, id)),
    }));
    const typed = { ...(req.query as Typed), ...typedIn(req) };
    res.page('tickets/core/new', {
      above: await panelsFor(services, 'announcements', actor(req), undefined),
      below: await panelsFor(services, 'filingForm', actor(req), typed),
      requester: await withUsualPhone(req, await requesterOf(req, asked)),
      categoryId: toId(req.query.categoryId) ?? lists.defaultOf('category')?.id,
      fields: fields.filter(({ categoryIds }) => categoryIds.length > 0),
      lists,
    });
  };

  const lookUp: Handler = async (req, res) => {
    res.locals.form = new Form(
      await refilled(req, await requesterOf(req, posted(req, 'userLogin'))),
    );
    await show(req, res);
  };

  const file: Handler = async (req, res) => {
    const by = actor(req);
    const requester = await requesterOf(req, posted(req, 'userLogin'));
    const typed = await refilled(req, requester);
    const lists = await loadLists(services, by);
    const categoryId = chosenCategory(
      lists,
      parse(ticketForm.shape.categoryId, typed.categoryId ?? ''),
    );
    const fields = (await fieldsFor(req)).filter((field) => isAskedIn(field, lists, categoryId));
    const [input, answers] = allParsed(
      () => parse(ticketForm, typed),
      () => readAnswers(fields, typed, () => true),
    );
    const followers = await pickPeople(services, 'copy', input.copy, by);
    const { id } = await fileTicket(services, by, {
      requester,
      ...input,
      answers,
      followers,
      fileIds: draftIds(typed),
      also: await extrasIn(req),
    });

    // A technician may file into a queue that they don't work.
    const canSee =
      requester.id === by.id || lists.queuesWorkedBy(by).includes(lists.queueOf(categoryId));
    res.go(canSee ? `/tickets/${id}` : '/console', `Ticket added. Ticket number is ${id}`);
  };

  router
    .get('/tickets/new', allow(EVERYONE), show)
    .post('/tickets/new', allow(EVERYONE), submit(show, lookUp))
    .post('/tickets', allow(EVERYONE), submit(show, file));
}
