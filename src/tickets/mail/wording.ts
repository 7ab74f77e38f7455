/** The words of ticket mail. */
import { z } from 'zod';
import { registered } from '../../platform/capability.ts';
import { cachedSetup } from '../../platform/db/setup-cache.ts';
import { storedValue } from '../../platform/db/stored-value.ts';
import type { Services } from '../../platform/services.ts';
import { EVERYONE, STAFF, type Role } from '../../platform/web/user.ts';

export interface Wording {
  title: string;
  text: string;
  choice?: { label: string; roles: readonly Role[] };
}

export const wording = (
  title: string,
  text: string,
  label?: string,
  roles = EVERYONE,
): Wording => ({
  title,
  text,
  choice: label ? { label, roles } : undefined,
});

export const WORDING = {
  filed: wording(
    'Ticket received',
    'We have your ticket, number {number}. We will write again when there is news.',
    'A ticket of mine is received',
  ),
  taken: wording(
    'Someone is on it',
    'Ticket {number} is now with {assignee}.',
    'Someone takes a ticket of mine',
  ),
  replied: wording('New reply', '{actor} replied to ticket {number}.', 'Someone replies'),
  resolved: wording(
    'Ticket resolved',
    '{actor} resolved ticket {number}. If it still needs work, reply and it opens again.',
    'A ticket is resolved',
  ),
  copied: wording(
    'Copied in',
    '{actor} copied you in on ticket {number}, so you will hear its news.',
  ),
  arrived: wording(
    'Ticket in your queue',
    'Ticket {number} from {requester} needs attention.',
    'A ticket arrives in my queues',
    STAFF,
  ),
  assigned: wording(
    'Assigned to you',
    '{actor} assigned ticket {number} to you.',
    'A ticket is assigned to me',
    STAFF,
  ),
  noted: wording(
    'New internal note',
    '{actor} added an internal note to ticket {number}.',
    'Someone adds a note to my ticket',
    STAFF,
  ),
  mentioned: wording(
    'Mentioned in a note',
    '{actor} mentioned you in an internal note on ticket {number}.',
  ),
  woken: wording('Snooze is over', 'Ticket {number} is back in your list.'),
  due: wording('Deadline is near', 'Ticket {number} is close to its deadline.'),
  breached: wording('Deadline missed', 'Ticket {number} has missed its deadline.'),
  alerted: wording('Told by a rule', 'A rule says that you should see ticket {number}.'),
};

export type TicketTemplate = keyof typeof WORDING;

/** What managers have changed, by template, and the `footer`. */
export const editedWording = storedValue(
  'mail-wording',
  z.record(z.string(), z.string()).default({}),
);
export const loadWording = cachedSetup((db) => editedWording.read(db));

export function standardWording(services: Services): Record<string, Wording> {
  const more = registered(services, 'ticketMail').flatMap((mail) => Object.entries(mail));
  return { ...WORDING, ...Object.fromEntries(more) };
}
