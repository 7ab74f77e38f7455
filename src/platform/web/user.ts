import type { Request } from 'express';
import { int, optional, text, word, type Row } from '../db/procedure.ts';
import { t } from '../messages/message.ts';

export const ROLES = ['employee', 'technician', 'manager'] as const;
export type Role = (typeof ROLES)[number];

export const ROLE_NAMES = {
  employee: t('Employee'),
  technician: t('Technician'),
  manager: t('Manager'),
};

export const EVERYONE: readonly Role[] = ROLES;
export const STAFF: readonly Role[] = ['technician', 'manager'];
export const MANAGERS: readonly Role[] = ['manager'];

/** Read afresh with the session, so a new role or a deactivation counts from the next request. */
export const userShape = {
  id: int,
  login: text(200),
  name: text(201),
  role: word<Role>(),
  timeZone: optional(text(60)),
};

/** Whoever does something. With the set-up's `stamp`, cached set-up needs no round trip. */
export interface Actor {
  id: number;
  name: string;
  stamp?: number;
}

/** The desk itself, which acts for jobs and rules, and works every queue. */
export const DESK: Actor = { id: 1, name: 'The desk' };

export interface SignedIn extends Row<typeof userShape>, Actor {
  chosenQueueId?: number | null;
}

export function zoneOf(user: SignedIn | undefined, config: { TIME_ZONE: string }): string {
  return user?.timeZone ?? config.TIME_ZONE;
}

declare global {
  namespace Express {
    // eslint-disable-next-line @typescript-eslint/no-empty-object-type
    interface User extends SignedIn {}
  }
}

/** The signed-in person, on a route behind `allow`. */
export function actor(req: Request): SignedIn {
  if (!req.user) throw new Error(`${req.path} needs a signed-in person, and has no guard`);
  return req.user;
}

export function isStaff({ role }: { role: Role }): boolean {
  return STAFF.includes(role);
}
