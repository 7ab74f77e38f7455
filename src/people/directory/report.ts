/** What a sync did or would do, for its report and for the audit log. */
import { z } from 'zod';
import { differences } from '../../platform/audit/audit.ts';
import { storedValue } from '../../platform/db/stored-value.ts';
import { joined, listed } from '../../platform/messages/message.ts';
import {
  reviver,
  stored,
  unpacked,
  type Recorded,
  type Stored,
} from '../../platform/messages/records.ts';
import type { Services } from '../../platform/services.ts';
import type { Lists } from '../../setup/lists/lists.ts';
import { fullName } from '../profiles/details.ts';
import { personKinds } from '../profiles/kinds.ts';
import { directoryKinds } from './kinds.ts';
import type { Plan, Planned } from './plan.ts';

/** How many changes a report spells out, and how many an audit entry does. */
const MAX_LISTED = 200;
const MAX_AUDITED = 20;

const record = z.custom<Stored>((value) => typeof value === 'object' && value !== null);

/** An earlier release's report has English text where this one's has records. */
const report = z.object({
  at: z.coerce.date(),
  problem: z.string().optional(),
  read: z.number(),
  changed: z.number(),
  changes: z.array(
    z.object({
      /** "Name (login)", by which anonymising finds the line. */
      person: z.string(),
      added: z.boolean(),
      detail: z.union([z.string(), z.array(record)]),
    }),
  ),
  skipped: z.array(z.union([z.string(), record])),
});

export type Report = z.output<typeof report>;
export const lastSync = storedValue('directory-last-sync', report.optional());

const listedIfAny = (items: string[]) => (items.length > 0 ? listed(items) : null);

const facts = (person: Planned, lists: Lists) => ({
  'person-fact-login': person.login,
  'person-fact-name': fullName(person),
  'person-fact-upn': person.upn,
  'person-fact-email': person.email,
  'person-fact-addresses': listedIfAny(person.further.map(({ address }) => address)),
  'person-fact-phone': person.phone,
  'person-fact-office': person.office,
  'person-fact-department': person.department,
  'person-fact-title': person.title,
  'person-fact-line-manager': person.managerGuid?.slice(0, 8),
  'person-fact-role': personKinds(`person-role-${person.role}`),
  'person-fact-queues': listedIfAny(person.queueIds.flatMap((id) => lists.queue(id)?.name ?? [])),
  'person-fact-active': person.active,
  'person-fact-linked': person.guid !== null,
});

/** Who gains or loses access matters most. */
const weight = ({ before, after }: Plan['changes'][number]) =>
  Number((before?.role ?? 'employee') !== after.role || (before?.active ?? true) !== after.active);

interface Line {
  name: string;
  login: string;
  added: boolean;
  details: Recorded[];
}

/** A line for each person, as many as a report has room for. */
export function linesOf({ changes, merges }: Plan, lists: Lists): Line[] {
  const changed = changes
    .toSorted((a, b) => weight(b) - weight(a))
    .slice(0, MAX_LISTED)
    .map(({ before, after }) => ({
      name: fullName(after),
      login: after.login,
      added: !before,
      details: differences(personKinds, before && facts(before, lists), facts(after, lists)),
    }));
  const merged = merges.map(({ contact, entry }) => ({
    name: fullName(entry),
    login: entry.login,
    added: false,
    details: [directoryKinds('directory-contact-merged', { address: contact.email })],
  }));
  return [...changed, ...merged].slice(0, MAX_LISTED);
}

export const auditEntryOf = ({ changes }: Plan, lines: Line[]) => ({
  summary: directoryKinds('directory-synced', { count: changes.length }),
  details: lines
    .slice(0, MAX_AUDITED)
    .map(({ name, login, details }) =>
      directoryKinds('directory-person', { name, login, changes: joined(details, '; ') }),
    ),
});

export const reportOf = ({ changes, merges, skipped }: Plan, lines: Line[]) => ({
  changed: changes.length + merges.length,
  skipped: skipped.slice(0, MAX_LISTED).map(stored),
  changes: lines.map(({ name, login, added, details }) => ({
    person: `${name} (${login})`,
    added,
    detail: details.map(stored),
  })),
});

export function wordsOfReport(
  services: Services,
  { problem, changes, skipped, ...counts }: Report,
) {
  const revive = reviver(services);
  return {
    ...counts,
    problem: problem && unpacked(problem),
    skipped: skipped.map((reason) => (typeof reason === 'string' ? reason : revive(reason))),
    changes: changes.map(({ detail, ...change }) => ({
      ...change,
      details: typeof detail === 'string' ? detail.split('\n') : detail.map((one) => revive(one)),
    })),
  };
}
