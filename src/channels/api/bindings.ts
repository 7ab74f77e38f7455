import { z } from 'zod';
import { bindingForm } from '../../people/sign-in/binding-routes.ts';
import { bindingsOf, undoBinding } from '../../people/sign-in/bindings.ts';
import { MANAGERS } from '../../platform/web/user.ts';
import { endpoint } from './endpoint.ts';
import { readPerson } from './person-rules.ts';

const text = z.string();

export const BINDINGS = [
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
];
