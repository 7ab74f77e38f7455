import { z } from 'zod';
import {
  furtherAddressForm,
  giveAddress,
  listAddresses,
  removeAddress,
} from '../../people/profiles/address-changes.ts';
import { unmergedPerson } from '../../people/profiles/merging.ts';
import { MANAGERS, STAFF } from '../../platform/web/user.ts';
import { endpoint } from './endpoint.ts';
import { readPerson } from './person-rules.ts';

const addresses = z.object({
  items: z.array(
    z.object({ address: z.string(), origin: z.enum(['main', 'directory', 'manager', 'merge']) }),
  ),
});

export const ADDRESSES = [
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
];
