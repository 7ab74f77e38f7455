import { Router, type Request } from 'express';
import { z } from 'zod';
import { found } from '../errors.ts';
import { loadLists } from '../lists/lists.ts';
import type { Services } from '../services.ts';
import { allow } from '../web/access.ts';
import { checkbox, choices, idParam, line } from '../web/fields.ts';
import { parse, submit, type Handler } from '../web/forms.ts';
import { pageAsked, pager, slice } from '../web/paging.ts';
import { actor, MANAGERS, ROLES } from '../web/user.ts';
import { detailsForm, fullName, searchWords } from './details.ts';
import { hashPassword, newPassword, PASSWORD_HINT } from './passwords.ts';
import { addPerson, personById, updatePerson } from './people.ts';
import { personList } from './procedures.ts';

const role = z.enum(ROLES, 'Choose a role');
const blank = z.literal('').transform(() => undefined);

const accountForm = detailsForm.extend({
  role,
  active: checkbox,
  queueIds: choices('Choose queues from the list'),
  password: z.preprocess((typed) => typed || undefined, newPassword.optional()),
});

const listQuery = z.object({ q: line('search', 200), role: role.or(blank).optional() });

export function peopleAdminRoutes(services: Services): Router {
  const personOf = async (req: Request) =>
    req.params.id ? found(await personById(services, idParam(req))) : undefined;

  const list: Handler = async (req, res) => {
    const [query, page] = [parse(listQuery, req.query), pageAsked(req)];
    const args = { ...searchWords(query.q), role: query.role, ...slice(page) };
    const { people } = await services.db.call(personList, args);
    res.page('people/accounts', { people, query, pager: pager(page, people[0]?.total ?? 0) });
  };

  const show: Handler = async (req, res) => {
    const [person, lists] = [await personOf(req), await loadLists(services)];
    res.page('people/edit', { person, lists, passwordHint: PASSWORD_HINT });
  };

  const save = submit(show, async (req, res) => {
    const person = await personOf(req);
    const { password, ...input } = parse(accountForm, req.body);
    const account = { ...input, passwordHash: password && (await hashPassword(password)) };
    if (person) await updatePerson(services, actor(req), person, account);
    else await addPerson(services, actor(req), { ...account, active: true });

    const steppedDown = person?.id === actor(req).id && account.role !== 'manager';
    res.go(steppedDown ? '/' : '/admin/people', `Saved ${fullName(account)}.`);
  });

  const managers = allow(MANAGERS);
  return Router()
    .get('/admin/people', managers, list)
    .get('/admin/people/new', managers, show)
    .post('/admin/people', managers, save)
    .get('/admin/people/:id', managers, show)
    .post('/admin/people/:id', managers, save);
}
