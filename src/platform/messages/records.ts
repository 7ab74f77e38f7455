/** Messages as data. History and the audit log store a kind and named values, never the sentence. */
import { registered } from '../capability.ts';
import type { Services } from '../services.ts';
import {
  joined,
  Message,
  type NamesIn,
  type Value,
  type Values,
  type ValuesNamed,
  type Words,
} from './message.ts';

/** A message that is stored by its kind, so that its wording is free to change. */
export class Recorded extends Message {
  constructor(
    readonly kind: string,
    pattern: string,
    values?: Values,
  ) {
    super(pattern, values);
  }
}

/** A ticket's history fills these in when it is shown: who did it, and a link to the other ticket. */
type Shown = 'actor' | 'ticket';

export interface Kinds<Patterns = Record<string, string>> {
  <Kind extends keyof Patterns & string>(
    kind: Kind,
    ...values: ValuesNamed<Exclude<NamesIn<Patterns[Kind]>, Shown>>
  ): Recorded;
  patterns: Patterns;
}

/** Kinds with their sentences. A capability lists them under `kinds`; a released kind stays for good. */
export function defineKinds<const Patterns extends Record<string, string>>(
  patterns: Patterns,
): Kinds<Patterns> {
  const record = (kind: string, values?: Values) =>
    new Recorded(kind, patterns[kind] ?? kind, values);
  return Object.assign(record, { patterns });
}

export type StoredValue = string | number | boolean | null | Stored | StoredValue[];
export type StoredValues = Record<string, StoredValue>;
export type Stored = ({ kind: string } | { pattern: string }) & { values?: StoredValues };

function storedValue(value: Value): StoredValue {
  if (typeof value !== 'object' || value === null) return value;
  if ('html' in value) throw new Error('Markup cannot be stored');
  return value instanceof Message ? stored(value) : value.map(storedValue);
}

const mapValues = <From, To>(values: Readonly<Record<string, From>>, map: (one: From) => To) =>
  Object.fromEntries(Object.entries(values).map(([name, value]) => [name, map(value)]));

export const storedValues = ({ values = {} }: Message): StoredValues =>
  mapValues(values, storedValue);

export function stored(message: Message): Stored {
  const key = message instanceof Recorded ? { kind: message.kind } : { pattern: message.pattern };
  return message.values ? { ...key, values: storedValues(message) } : key;
}

/** Makes messages of what was stored. */
export function reviver({ capabilities }: Pick<Services, 'capabilities'>) {
  const tables = registered({ capabilities }, 'kinds').flat();
  const revivedValue = (value: StoredValue): Value => {
    if (typeof value !== 'object' || value === null) return value;
    return Array.isArray(value) ? (value.map(revivedValue) as Words[]) : revive(value);
  };

  function revive(record: Stored, more?: Values): Message {
    const values = mapValues(record.values ?? {}, revivedValue);
    if ('pattern' in record) return new Message(record.pattern, values);
    const { kind } = record;
    const pattern = tables.find(({ patterns }) => kind in patterns)?.patterns[kind];
    if (!pattern) return joined([kind, ...Object.values(values)], ' · ');
    return new Recorded(kind, pattern, { ...more, ...values });
  }
  return revive;
}

const PACKED = '{"pattern":';

/** For a place that takes only a string, such as a zod issue or a column that says what went wrong. */
export function packed(words: Words): string {
  if (typeof words === 'string' && !words.startsWith(PACKED)) return words;
  const { pattern, values } =
    typeof words === 'string' ? { pattern: '{words}', values: { words } } : words;
  return JSON.stringify(stored(new Message(pattern, values)));
}

const revivePacked = reviver({ capabilities: [] });

/** Text that was never packed comes back as it is. */
export function unpacked(text: string): Words {
  if (!text.startsWith(PACKED)) return text;
  try {
    const message = revivePacked(JSON.parse(text) as Stored);
    message.toString();
    return message;
  } catch {
    return text;
  }
}
