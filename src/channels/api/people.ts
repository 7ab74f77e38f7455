import { addPerson, isVisibleTo } from '../../people/profiles/people.ts';
import { personPageGet } from '../../people/profiles/procedures.ts';
import { NotFound } from '../../platform/errors.ts';
import { isStaff, MANAGERS } from '../../platform/web/user.ts';
import { endpoint, given, paged, pageOf, pageQuery } from './endpoint.ts';
import { assertLineManager, changePerson, readPerson } from './person-rules.ts';
import { account, accountChanges, person } from './person-shapes.ts';

export const PEOPLE = [
  endpoint({
    route: 'GET /me',
    summary: 'The token’s owner',
    response: person,
    handle: ({ services, by }) => readPerson(services, by.id),
  }),
  endpoint({
    route: 'GET /people',
    summary: 'People, oldest first. Employees see only active colleagues',
    query: pageQuery,
    response: pageOf(person),
    async handle({ services, by, query: { cursor, limit } }) {
      const page = { afterId: cursor, listedOnly: !isStaff(by), take: limit + 1 };
      return paged((await services.db.call(personPageGet, page)).people, limit);
    },
  }),
  endpoint({
    route: 'GET /people/:id',
    summary: 'One person, or the one whom they were merged into',
    response: person,
    async handle({ services, by, id }) {
      const one = await readPerson(services, id);
      if (!isVisibleTo(by, one)) throw new NotFound();
      return one;
    },
  }),
  endpoint({
    route: 'POST /people',
    summary: 'Add a person, who signs in with the company account or once they are invited',
    roles: MANAGERS,
    body: account,
    status: 201,
    response: person,
    async handle({ services, by, body }) {
      await assertLineManager(services, body.lineManagerId);
      return readPerson(services, await addPerson(services, by, { ...body, source: 'contact' }));
    },
  }),
  endpoint({
    route: 'PATCH /people/:id',
    summary: 'Change or deactivate a person',
    roles: MANAGERS,
    body: accountChanges,
    response: person,
    async handle(call) {
      const { services, by, id } = call;
      await changePerson(services, by, id, given(call));
      return readPerson(services, id);
    },
  }),
];
