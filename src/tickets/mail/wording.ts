/** The words of ticket mail. */
import { z } from 'zod';
import { audited, auditKinds } from '../../platform/audit/audit.ts';
import { registered } from '../../platform/capability.ts';
import { cachedSetup } from '../../platform/db/setup-cache.ts';
import { storedValue } from '../../platform/db/stored-value.ts';
import { phrase, t, type Message } from '../../platform/messages/message.ts';
import type { Services } from '../../platform/services.ts';
import { EVERYONE, STAFF, type Actor, type Role } from '../../platform/web/user.ts';
import { wordingKinds } from './kinds.ts';
import { MARKS, type Placeholders } from './placeholders.ts';

export const MAX_WORDING = 2000;

export interface Wording {
  title: Message;
  /** A `phrase` whose values are placeholders. */
  text: (values: Placeholders) => Message;
  choice?: { label: Message; roles: readonly Role[] };
}

export const wording = (
  title: Message,
  text: Wording['text'],
  label?: Message,
  roles = EVERYONE,
): Wording => ({
  title,
  text,
  choice: label ? { label, roles } : undefined,
});

export const WORDING = {
  filed: wording(
    t('Ticket received'),
    phrase('We have your ticket, number {number}. We will write again when there is news.'),
    t('A ticket of mine is received'),
  ),
  taken: wording(
    t('Someone is on it'),
    phrase('Ticket {number} is now with {assignee}.'),
    t('Someone takes a ticket of mine'),
  ),
  replied: wording(
    t('New reply'),
    phrase('{actor} replied to ticket {number}.'),
    t('Someone replies'),
  ),
  resolved: wording(
    t('Ticket resolved'),
    phrase('{actor} resolved ticket {number}. If it still needs work, reply and it opens again.'),
    t('A ticket is resolved'),
  ),
  copied: wording(
    t('Copied in'),
    phrase('{actor} copied you in on ticket {number}, so you will hear its news.'),
  ),
  arrived: wording(
    t('Ticket in your queue'),
    phrase('Ticket {number} from {requester} needs attention.'),
    t('A ticket arrives in my queues'),
    STAFF,
  ),
  assigned: wording(
    t('Assigned to you'),
    phrase('{actor} assigned ticket {number} to you.'),
    t('A ticket is assigned to me'),
    STAFF,
  ),
  noted: wording(
    t('New internal note'),
    phrase('{actor} added an internal note to ticket {number}.'),
    t('Someone adds a note to my ticket'),
    STAFF,
  ),
  mentioned: wording(
    t('Mentioned in a note'),
    phrase('{actor} mentioned you in an internal note on ticket {number}.'),
  ),
  woken: wording(t('Snooze is over'), phrase('Ticket {number} is back in your list.')),
  due: wording(t('Deadline is near'), phrase('Ticket {number} is close to its deadline.')),
  breached: wording(t('Deadline missed'), phrase('Ticket {number} has missed its deadline.')),
  alerted: wording(t('Told by a rule'), phrase('A rule says that you should see ticket {number}.')),
};

export type TicketTemplate = keyof typeof WORDING;

/** What managers have changed, by template, and the `footer`. */
export const editedWording = storedValue(
  'mail-wording',
  z.record(z.string(), z.string()).default({}),
);
export const loadWording = cachedSetup((db) => editedWording.read(db));

/** Each `text` is in the language of mail and still holds its placeholders, as an edited one does. */
export function standardWording(services: Services) {
  const all = [WORDING, ...registered(services, 'ticketMail')].flatMap((mail) =>
    Object.entries(mail),
  );
  const { standard } = services.languages;
  return Object.fromEntries(
    all.map(([name, one]) => [name, { ...one, text: standard.text(one.text(MARKS)) }]),
  );
}

/** Keeps only what differs from the standard words, so that the rest follows their changes. */
export function saveWording(services: Services, by: Actor, typed: Record<string, string>) {
  const standard = standardWording(services);
  const changed = Object.entries(typed).filter(
    ([name, text]) => text && text !== standard[name]?.text,
  );
  const entry = {
    by,
    summary: wordingKinds('wording-changed'),
    details: changed.map(([name, to]) =>
      auditKinds('fact-set', { fact: standard[name]?.title ?? t('Under every mail'), to }),
    ),
  };
  return audited(services, entry, (tx) => editedWording.write(tx, Object.fromEntries(changed)));
}
