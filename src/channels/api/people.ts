import { z } from 'zod';
import {
  furtherAddressForm,
  giveAddress,
  listAddresses,
  removeAddress,
} from '../../people/profiles/address-changes.ts';
import { detailsForm } from '../../people/profiles/details.ts';
import { mergePeople, unmergedPerson } from '../../people/profiles/merging.ts';
import {
  addPerson,
  isVisibleTo,
  personById,
  survivorOf,
  updatePerson,
} from '../../people/profiles/people.ts';
import { personPageGet } from '../../people/profiles/procedures.ts';
import { bindingForm } from '../../people/sign-in/binding-routes.ts';
import { bindingsOf, undoBinding } from '../../people/sign-in/bindings.ts';
import { found, InvalidInput, NotFound } from '../../platform/errors.ts';
import type { Services } from '../../platform/services.ts';
import { isStaff, MANAGERS, ROLES, STAFF } from '../../platform/web/user.ts';
import { loadLists } from '../../setup/lists/lists.ts';
import { endpoint, given, id, paged, pageOf, pageQuery } from './endpoint.ts';

const text = z.string();
const role = z.enum(ROLES);
const person = z.object({
  id,
  login: text,
  name: text,
  firstName: text,
  lastName: text,
  email: text,
  phone: text,
  department: text,
  title: text,
  locationId: id.nullable(),
  lineManagerId: id.nullable(),
  role,
  active: z.boolean(),
  outside: z.boolean().describe('An outside contact, whom employees can’t look up'),
});
const account = detailsForm.extend({
  locationId: id.nullish(),
  lineManagerId: id.nullish(),
  role: role.default('employee'),
  queueIds: z.array(id).max(500).default([]),
  outside: z.boolean().optional(),
});

const addresses = z.object({
  items: z.array(
    z.object({ address: text, origin: z.enum(['main', 'directory', 'manager', 'merge']) }),
  ),
});

const readPerson = async (services: Services, personId: number) =>
  found(await survivorOf(services, await personById(services, personId)));

async function assertLineManager(services: Services, managerId?: number | null, personId?: number) {
  if (!managerId) return;
  const manager = await personById(services, managerId);
  if (!manager || manager.mergedIntoId || managerId === personId) {
    throw new InvalidInput({
      lineManagerId: 'The line manager must be another person of this desk',
    });
  }
}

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
    body: account.extend({
      login: account.shape.login.prefault('-'),
      firstName: account.shape.firstName.prefault('-'),
      active: z.boolean().optional(),
    }),
    response: person,
    async handle(call) {
      const { services, by, id } = call;
      const [before, changes, lists] = [
        await unmergedPerson(services, id),
        given(call),
        await loadLists(services, by),
      ];
      const owned =
        before.source === 'directory' &&
        Object.keys(changes).find((name) => !['role', 'active', 'queueIds'].includes(name));
      if (owned)
        throw new InvalidInput({ [owned]: 'This person’s details come from the directory' });
      if (changes.outside && before.source !== 'contact')
        throw new InvalidInput({ outside: 'Someone who can sign in is not an outside contact' });
      await assertLineManager(services, changes.lineManagerId, id);
      const queueIds = lists.queues
        .map((queue) => queue.id)
        .filter((queueId) => lists.isMember(id, queueId));
      await updatePerson(services, by, before, { ...before, queueIds, ...changes });
      return readPerson(services, id);
    },
  }),
  endpoint({
    route: 'GET /people/:id/addresses',
    summary: 'A person’s email addresses, the main one first',
    roles: STAFF,
    response: addresses,
    handle: async ({ services, id }) => ({
      items: await listAddresses(services, await readPerson(services, id)),
    }),
  }),
  endpoint({
    route: 'POST /people/:id/addresses',
    summary: 'Add an address that a person writes from',
    roles: MANAGERS,
    body: furtherAddressForm,
    status: 201,
    response: addresses,
    async handle({ services, by, id, body }) {
      const one = await unmergedPerson(services, id);
      await giveAddress(services, by, one, body.address);
      return { items: await listAddresses(services, one) };
    },
  }),
  endpoint({
    route: 'DELETE /people/:id/addresses',
    summary: 'Remove an address that a manager or a merge added',
    roles: MANAGERS,
    query: furtherAddressForm,
    status: 204,
    response: z.void(),
    async handle({ services, by, id, query }) {
      await removeAddress(services, by, await unmergedPerson(services, id), query.address);
    },
  }),
  endpoint({
    route: 'GET /people/:id/bindings',
    summary: 'The OpenID accounts, and Windows accounts from merges, that sign in as a person',
    roles: MANAGERS,
    response: z.object({
      items: z.array(
        z.object({ key: text, kind: z.enum(['openid', 'windows']), name: text.nullable() }),
      ),
    }),
    handle: async ({ services, id }) => ({
      items: await bindingsOf(services, (await readPerson(services, id)).id),
    }),
  }),
  endpoint({
    route: 'DELETE /people/:id/bindings',
    summary: 'Undo a binding, and end the person’s sessions and API tokens',
    roles: MANAGERS,
    query: bindingForm,
    status: 204,
    response: z.void(),
    handle: ({ services, by, id, query }) => undoBinding(services, by, id, query.key),
  }),
  endpoint({
    route: 'POST /people/:id/merge',
    summary: 'Merge a person into another, who is returned. It can’t be undone',
    roles: MANAGERS,
    body: z.object({ intoId: id }),
    response: person,
    async handle({ services, by, id, body }) {
      await mergePeople(services, by, id, body.intoId);
      return readPerson(services, body.intoId);
    },
  }),
];
