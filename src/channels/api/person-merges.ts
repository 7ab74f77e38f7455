import { z } from 'zod';
import { mergePeople } from '../../people/profiles/merging.ts';
import { MANAGERS } from '../../platform/web/user.ts';
import { endpoint, id } from './endpoint.ts';
import { readPerson } from './person-rules.ts';
import { person } from './person-shapes.ts';

export const PERSON_MERGES = [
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
