import type { Caller } from '../db/database.ts';
import { changingSetup, type Services } from '../services.ts';
import { shortened } from '../util/text.ts';
import { auditAdd } from './procedures.ts';

export interface AuditEntry {
  /** Unset for the command line and for jobs. */
  by?: { id: number };
  summary: string;
  detail?: string;
}

/** Commits an administrator's change together with its entry in the audit log. */
export function audited<T>(
  services: Services,
  { by, summary, detail = '' }: AuditEntry,
  work: (tx: Caller) => Promise<T>,
): Promise<T> {
  return changingSetup(services, async (tx) => {
    const result = await work(tx);
    const entry = { summary: shortened(summary, 400), detail };
    await tx.call(auditAdd, { actorId: by?.id, ...entry, now: services.now() });
    return result;
  });
}

type Facts = Record<string, string | number | boolean | null | undefined>;

function shown(value: Facts[string]): string {
  if (typeof value === 'boolean') return value ? 'yes' : 'no';
  return String(value ?? '') || 'none';
}

/** A line for each fact that differs, or for each fact of something new. */
export function differences(before: Facts | undefined, after: Facts): string {
  return Object.entries(after)
    .filter(([name, value]) => shown(value) !== shown(before?.[name]))
    .map(([name, value]) => `${name}: ${before ? `${shown(before[name])} → ` : ''}${shown(value)}`)
    .join('\n');
}
