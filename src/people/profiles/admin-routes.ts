import type { Request, Router } from 'express';
import { z } from 'zod';
import type { Caller } from '../../platform/db/database.ts';
import { InvalidInput } from '../../platform/errors.ts';
import { outboxAdd } from '../../platform/outbox/procedures.ts';
import { mailPromise } from '../../platform/outbox/promises.ts';
import type { Services } from '../../platform/services.ts';
import { caseless } from '../../platform/util/text.ts';
import { allow } from '../../platform/web/access.ts';
import {
  checkbox,
  choices,
  idParam,
  isEmail,
  line,
  unlessEmpty,
} from '../../platform/web/fields.ts';
import { parse, posted, submit, typedIn, type Handler } from '../../platform/web/forms.ts';
import { pageAsked, pager, slice } from '../../platform/web/paging.ts';
import { actor, MANAGERS, ROLES } from '../../platform/web/user.ts';
import { loadLists } from '../../setup/lists/lists.ts';
import { detailsForm, fullName, searchWords, type Details } from './details.ts';
import { unmergedPerson } from './merging.ts';
import { hashPassword, newPassword, PASSWORD_HINT } from './passwords.ts';
import { addPerson, personByEmail, pickPerson, updatePerson } from './people.ts';
import { personList, personTotpSet, type Person, type Source } from './procedures.ts';

const role = z.enum(ROLES, 'Choose a role');

const accessForm = z.object({
  role,
  active: checkbox,
  queueIds: choices('Choose queues from the list'),
  signIn: z.enum(['local', 'external'], 'Choose how they sign in').default('local'),
  password: unlessEmpty(newPassword),
  invite: checkbox,
  resetTwoStep: checkbox,
  outside: checkbox,
});

const listQuery = z.object({ q: line('search', 200), role: unlessEmpty(role) });

/** A directory's person stays one until they are given a password, and so does a contact. */
function sourceOf(
  person: Person | undefined,
  { signIn, password, invite }: z.output<typeof accessForm>,
): Source {
  if (signIn === 'external') return person?.source === 'directory' ? 'directory' : 'external';
  return person?.source === 'contact' && !password && !invite ? 'contact' : 'local';
}

export function peopleAdminRoutes(router: Router, services: Services): void {
  const { config, db, now } = services;
  const personOf = async (req: Request) =>
    req.params.id ? unmergedPerson(services, idParam(req)) : undefined;

  const list: Handler = async (req, res) => {
    const [query, page] = [parse(listQuery, req.query), pageAsked(req)];
    // Further addresses are not among the words that are searched.
    const owner = isEmail(query.q) ? await personByEmail(services, query.q) : undefined;
    const byMain = !owner || caseless(owner.email) === caseless(query.q);
    const { people, count } = await db.call(personList, {
      ...searchWords(byMain ? query.q : `${owner.login} ${owner.email}`),
      role: query.role,
      ...slice(page),
    });
    res.page('people/profiles/accounts', { people, query, pager: pager(page, count.total) });
  };

  const show: Handler = async (req, res) => {
    res.page('people/profiles/edit', {
      person: await personOf(req),
      lists: await loadLists(services),
      passwordHint: PASSWORD_HINT,
      companySignIn: Boolean(config.WINDOWS_AUTH_HEADER ?? config.LDAP_URL ?? config.OIDC_ISSUER),
    });
  };

  async function detailsIn(req: Request, person: Person | undefined): Promise<Details> {
    if (person?.source === 'directory') return person;
    // A login that Windows made need not be one that could be typed here.
    const unchanged = person && caseless(posted(req, 'login')) === person.login;
    const details = parse(detailsForm, { ...typedIn(req), ...(unchanged && { login: '-' }) });
    const manager = posted(req, 'lineManager').trim();
    const sameManager = manager === person?.lineManagerLogin;
    const lineManagerId = sameManager
      ? person.lineManagerId
      : manager
        ? (await pickPerson(services, 'lineManager', manager)).id
        : null;
    if (person && lineManagerId === person.id)
      throw new InvalidInput({ lineManager: 'Nobody is their own line manager' });
    return { ...details, lineManagerId, login: unchanged ? person.login : details.login };
  }

  const save = submit(show, async (req, res) => {
    const person = await personOf(req);
    const access = parse(accessForm, req.body);
    const details = await detailsIn(req, person);
    const source = sourceOf(person, access);
    const invite = source === 'local' && access.invite && !access.password;
    if (invite && !details.email)
      throw new InvalidInput({ email: 'An invitation needs an email address' });
    const passwordHash =
      source === 'local' && access.password ? await hashPassword(access.password) : undefined;
    const account = {
      ...details,
      role: access.role,
      queueIds: access.queueIds,
      source,
      passwordHash,
      outside: source === 'contact' && access.outside,
    };

    async function also(tx: Caller, id: number) {
      if (access.resetTwoStep) await tx.call(personTotpSet, { id, step: 0, codeHashes: '[]' });
      if (invite)
        await tx.call(outboxAdd, {
          template: 'invitation',
          personId: id,
          address: details.email,
          data: '{}',
          now: now(),
        });
    }
    if (person)
      await updatePerson(services, actor(req), person, { ...account, active: access.active }, also);
    else await addPerson(services, actor(req), account, also);

    const invited = mailPromise(config, 'An invitation is on its way.', 'The invitation');
    const steppedDown = person?.id === actor(req).id && account.role !== 'manager';
    res.go(
      steppedDown ? '/' : '/admin/people',
      `Saved ${fullName(account)}.${invite ? ` ${invited}` : ''}`,
    );
  });

  const managers = allow(MANAGERS);
  router
    .get('/admin/people', managers, list)
    .get('/admin/people/new', managers, show)
    .post('/admin/people', managers, save)
    .get('/admin/people/:id', managers, show)
    .post('/admin/people/:id', managers, save);
}
