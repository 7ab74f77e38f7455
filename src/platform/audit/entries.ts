import type { Row } from '../db/procedure.ts';
import type { Words } from '../messages/message.ts';
import { reviver, type Stored, type StoredValues } from '../messages/records.ts';
import type { Services } from '../services.ts';
import type { entryShape } from './procedures.ts';

export interface EntryData {
  values: StoredValues;
  details: Stored[];
}

/** What an entry of the audit log says. */
export function wordsOfEntry(
  services: Services,
  { kind, data, summary, detail }: Row<typeof entryShape>,
): { summary: Words; details: Words[] } {
  if (kind === null || data === null) return { summary, details: detail ? [detail] : [] };
  const revive = reviver(services);
  const { values, details } = JSON.parse(data) as EntryData;
  return { summary: revive({ kind, values }), details: details.map((line) => revive(line)) };
}
