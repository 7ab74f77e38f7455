import type { Caller } from '../db/database.ts';
import type { Message } from '../messages/message.ts';
import {
  defineKinds,
  stored,
  storedValues,
  type Kinds,
  type Recorded,
} from '../messages/records.ts';
import { changingSetup, type Services } from '../services.ts';
import { auditAdd } from './procedures.ts';

export interface AuditEntry {
  /** Unset for the command line and for jobs. */
  by?: { id: number };
  summary: Recorded;
  /** Shown below it, a line for each. */
  details?: Recorded[];
}

/** Commits an administrator's change together with its entry in the audit log. */
export function audited<T>(
  services: Services,
  { by, summary, details = [] }: AuditEntry,
  work: (tx: Caller) => Promise<T>,
): Promise<T> {
  return changingSetup(services, async (tx) => {
    const result = await work(tx);
    const data = JSON.stringify({ values: storedValues(summary), details: details.map(stored) });
    await tx.call(auditAdd, { actorId: by?.id, kind: summary.kind, data, now: services.now() });
    return result;
  });
}

export const auditKinds = defineKinds({
  'fact-set': '{fact}: {to}',
  'fact-changed': '{fact}: {from} → {to}',
  yes: 'yes',
  no: 'no',
  none: 'none',
});

type Fact = Message | string | number | boolean | null | undefined;

function shown(value: Fact) {
  if (typeof value === 'boolean') return auditKinds(value ? 'yes' : 'no');
  return value === 0 || value ? value : auditKinds('none');
}

/** A line for each fact that differs, or for each fact of something new. Its kind gives its label. */
export function differences<Patterns, Kind extends keyof Patterns & string>(
  kinds: Kinds<Patterns>,
  before: Partial<Record<Kind, Fact>> | undefined,
  after: Record<Kind, Fact>,
): Recorded[] {
  const label = kinds as unknown as (kind: Kind) => Recorded;
  return (Object.keys(after) as Kind[]).flatMap((kind) => {
    const [fact, from, to] = [label(kind), shown(before?.[kind]), shown(after[kind])];
    if (String(from) === String(to)) return [];
    return before
      ? auditKinds('fact-changed', { fact, from, to })
      : auditKinds('fact-set', { fact, to });
  });
}
