import { z } from 'zod';
import { storedValue } from '../../platform/db/stored-value.ts';
import { ROLES, type Role } from '../../platform/web/user.ts';

const mapping = z.object({
  group: z.string(),
  role: z.enum(['technician', 'manager']),
  queueId: z.number().nullable(),
});

/** The members of a group have a role, and perhaps a place in a queue. */
export type Mapping = z.output<typeof mapping>;

export const MAX_MAPPINGS = 100;
export const mappings = storedValue('directory-groups', z.array(mapping).default([]));

export interface Access {
  role: Role;
  queueIds: number[];
}

/** The directory decides the roles and queues that a group is mapped to. Managers decide the rest. */
export function accessFor(groups: string[], current: Access, all: Mapping[]): Access {
  const own = all.filter(({ group }) => groups.includes(group));
  const kept = all.some(({ role }) => role === current.role) ? [] : [current.role];
  const roles: Role[] = [...kept, ...own.map(({ role }) => role)];
  const role = ROLES.findLast((candidate) => roles.includes(candidate)) ?? 'employee';

  const unmapped = current.queueIds.filter((id) => !all.some(({ queueId }) => queueId === id));
  const queueIds = new Set([...unmapped, ...own.flatMap(({ queueId }) => queueId ?? [])]);
  return { role, queueIds: role === 'employee' ? [] : [...queueIds].sort((a, b) => a - b) };
}
