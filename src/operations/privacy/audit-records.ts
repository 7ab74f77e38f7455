/** Reads the audit entries that are stored as a kind and its values. */
import { personKinds } from '../../people/profiles/kinds.ts';
import type { EntryData } from '../../platform/audit/entries.ts';
import {
  stored,
  storedValues,
  type Stored,
  type StoredValue,
} from '../../platform/messages/records.ts';
import type { Mention } from './audit-trail.ts';
import { personAuditBlank } from './procedures.ts';

type PersonKind = keyof typeof personKinds.patterns;

/** Each record in a value, however deeply it lies. */
function recordsIn(value: StoredValue): Stored[] {
  if (typeof value !== 'object' || value === null) return [];
  if (Array.isArray(value)) return value.flatMap(recordsIn);
  return [value, ...recordsIn(Object.values(value.values ?? {}))];
}

const isKind = (value: StoredValue | undefined, kind: PersonKind | 'fact-changed') =>
  typeof value === 'object' && value !== null && 'kind' in value && value.kind === kind;

/** A fact that had no value has the record "none" in its place, and is left out. */
function changesOf(line: StoredValue, fact: PersonKind) {
  return recordsIn(line)
    .filter((record) => isKind(record, 'fact-changed') && isKind(record.values?.fact, fact))
    .flatMap(({ values: { from, to } = {} }) => (typeof from === 'string' ? { from, to } : []));
}

export function mentionInRecord(
  { id, kind, data }: { id: number; kind: string; data: string },
  login: string,
): Mention | undefined {
  const { values, details } = JSON.parse(data) as EntryData;
  const isTheirs = (line: StoredValue) =>
    recordsIn(line).some((one) => [one.values?.login, one.values?.intoLogin].includes(login)) ||
    changesOf(line, 'person-fact-login').some(({ to }) => to === login);
  // A sync has one entry for many people, and a line for each.
  const isOfMany = kind === 'directory-synced';
  const lines: StoredValue[] = isOfMany ? details : [[{ kind, values }, ...details]];
  const theirs = lines.filter(isTheirs);
  const givenUp = changesOf(details, 'person-fact-login').some(({ from }) => from === login);
  if (theirs.length === 0 && !(isOfMany && givenUp)) return undefined;

  const former = (fact: PersonKind) => changesOf(theirs, fact).map(({ from }) => from);
  const valueOf = (wanted: PersonKind, name: string) =>
    kind === wanted && typeof values[name] === 'string' ? [values[name]] : [];
  return {
    renamedFrom: former('person-fact-login')[0],
    mergedLogin: valueOf('person-merged', 'login')[0],
    givenUp,
    former: {
      names: former('person-fact-name'),
      addresses: [...former('person-fact-email'), ...valueOf('person-address-taken', 'address')],
      phones: former('person-fact-phone'),
    },
    blank({ db }, alias) {
      const blanked = personKinds('person-blanked', { alias });
      const rest: EntryData = isOfMany
        ? { values, details: details.map((line) => (isTheirs(line) ? stored(blanked) : line)) }
        : { values: storedValues(blanked), details: [] };
      return db.call(personAuditBlank, {
        id,
        kind: isOfMany ? kind : blanked.kind,
        data: JSON.stringify(rest),
      });
    },
  };
}
