import { int, one, procedure } from '../../platform/db/procedure.ts';

export const emptinessGet = procedure(
  'emptiness_get',
  {},
  { counts: one({ people: int, tickets: int }) },
);
