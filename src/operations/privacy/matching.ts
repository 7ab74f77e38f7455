/**
 * Finds words in text whatever their case and accents, as search does. The database never decides a
 * match: what its collation takes for equal differs from server to server.
 */
import { folded, isAscii } from '../../platform/util/text.ts';

export type Span = readonly [start: number, end: number];
export type Finder = (text: string) => Span[];

/** What to take out of a text, and what to put in its place. */
export interface Redaction {
  find: Finder;
  mark: string;
  /** Finds instead of `find` in the JSON values that have these keys. */
  under?: { keys: RegExp; find: Finder };
}

export const MARK = '███';

/** Decomposed, so that the key of a text is the keys of its characters, end to end. */
export const keyOf = (text: string) => folded(text).normalize('NFD');

/** For each unit of a text's key, where its character starts and ends in the text. */
function originsOf(text: string, length: number) {
  const [starts, ends] = [new Uint32Array(length), new Uint32Array(length)];
  const lengths = new Map<string, number>();
  let at = 0;
  for (const { 0: character, index } of text.matchAll(/\P{M}\p{M}*|\p{M}+/gu)) {
    const units = lengths.get(character) ?? keyOf(character).length;
    lengths.set(character, units);
    starts.fill(index, at, at + units);
    ends.fill(index + character.length, at, at + units);
    at += units;
  }
  return { starts, ends };
}

/** Also finds what shows only once each match of `pattern` is read as `decode` says. */
export function through(pattern: RegExp, decode: (match: string) => string, find: Finder): Finder {
  return (text) => {
    if (text.search(pattern) < 0) return find(text);
    const [starts, ends] = [new Uint32Array(text.length), new Uint32Array(text.length)];
    let [decoded, from] = ['', 0];
    const copyTo = (end: number) => {
      for (let at = from, to = decoded.length; at < end; at++, to++)
        [starts[to], ends[to]] = [at, at + 1];
      decoded += text.slice(from, end);
    };
    for (const { 0: match, index } of text.matchAll(pattern)) {
      copyTo(index);
      const [at, read] = [decoded.length, decode(match)];
      [decoded, from] = [decoded + read, index + match.length];
      starts.fill(index, at, decoded.length);
      ends.fill(from, at, decoded.length);
    }
    copyTo(text.length);
    const inDecoded = find(decoded).map(([start, end]): Span => [
      starts[start] ?? 0,
      ends[end - 1] ?? text.length,
    ]);
    return joined([...find(text), ...inDecoded]);
  };
}

/** One character as an address writes it, or a space as its query does. */
const URL_ENCODED = /%[0-7][0-9a-f]|%[c-f][0-9a-f](?:%[89ab][0-9a-f]){1,3}|\+(?<==[^\s=]{0,200})/gi;

/** Also finds `Ann%20Lee` and `ann%40example.com`. */
const throughAddresses = (find: Finder) =>
  through(
    URL_ENCODED,
    (match) => (match === '+' ? ' ' : Buffer.from(match.replaceAll('%', ''), 'hex').toString()),
    find,
  );

/** What the plain text of a formatted message has within words and between lines, and what can't be seen. */
const SIGNS =
  / [|/] |\n[> ]+|[~^\p{Default_Ignorable_Code_Point}]| <(?:https?:|mailto:|tel:|\/)[^<>\n]*>/gu;

/** Also finds `~Ann~ Lee`, `Ann <mailto:…> Lee` and `| Ann | Lee |`. */
const throughSigns = (find: Finder) =>
  through(SIGNS, (match) => (/^(\n| [|/])/.test(match) ? '\n' : ''), find);

/** `search` looks through a text's key; what it finds is given as spans of the text itself. */
export function finder(search: Finder): Finder {
  return throughAddresses((text) => {
    const key = keyOf(text);
    const spans = search(key);
    if (spans.length === 0 || isAscii(text)) return spans;
    const { starts, ends } = originsOf(text, key.length);
    return spans.map(([start, end]) => [starts[start] ?? 0, ends[end - 1] ?? text.length]);
  });
}

export function occurrences(text: string, pattern: string | RegExp): Span[] {
  if (typeof pattern !== 'string')
    return Array.from(text.matchAll(pattern), (match) => [
      match.index,
      match.index + match[0].length,
    ]);
  const spans: Span[] = [];
  for (let end = 0, at; pattern && (at = text.indexOf(pattern, end)) >= 0;)
    spans.push([at, (end = at + pattern.length)]);
  return spans;
}

/** The patterns are written for keys. */
export const matching = (patterns: (string | RegExp)[]): Finder =>
  throughSigns(finder((key) => patterns.flatMap((pattern) => occurrences(key, pattern))));

export const anyOf =
  (...finders: Finder[]): Finder =>
  (text) =>
    finders.flatMap((find) => find(text));

/** What `find` finds, unless it lies inside something longer that `spare` finds. */
export function except(find: Finder, spare: Finder): Finder {
  return (text) => {
    const spans = find(text);
    if (spans.length === 0) return spans;
    const spared = new Uint8Array(text.length);
    for (const [start, end] of spare(text)) spared.fill(1, start, end);
    return spans.filter(([start, end]) => spared.subarray(start, end).includes(0));
  };
}

/** In order, with those that overlap made one. */
function joined(spans: Span[]): Span[] {
  const result: [number, number][] = [];
  for (const [start, end] of spans.toSorted((a, b) => a[0] - b[0])) {
    const last = result.at(-1);
    if (last && start < last[1]) last[1] = Math.max(last[1], end);
    else result.push([start, end]);
  }
  return result;
}

/** For a text that is stored in parts. A mark goes into the part in which its match begins. */
export function redactedParts(parts: string[], { find, mark }: Redaction): string[] {
  const text = parts.join('');
  const spans = joined(find(text));
  let [at, next, partEnd] = [0, 0, 0];
  return parts.map((part) => {
    partEnd += part.length;
    let result = '';
    for (let span; (span = spans[next]) && span[0] < partEnd; next++) {
      result += text.slice(at, span[0]) + mark;
      at = span[1];
    }
    result += text.slice(at, Math.max(at, partEnd));
    at = Math.max(at, partEnd);
    return result;
  });
}

export const redacted = (text: string, redaction: Redaction) =>
  redactedParts([text], redaction).join('');
