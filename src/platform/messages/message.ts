/** Words for people. They are put into a language only when it is known who reads them. */
import { ENGLISH } from './language.ts';

/** HTML that goes into a message as it is. */
export interface Markup {
  html: string;
}

/** A message, or else somebody's own text. */
export type Words = Message | string;

/** An array becomes a list: "a, b and c". */
export type Value = Words | Markup | number | boolean | null | readonly (Words | number)[];
export type Values = Readonly<Record<string, Value>>;

type Word<Text> = Text extends `${string}${' ' | '#' | '{'}${string}` ? never : Text;
type FirstName<Rest> = Rest extends `${infer Inside}}${string}`
  ? Word<Inside extends `${infer Name},${string}` ? Name : Inside>
  : never;
type Arguments<Pattern> = Pattern extends `${string}{${infer Rest}`
  ? FirstName<Rest> | Arguments<Rest>
  : never;

/** The names of the values that a pattern needs. A link needs its `href`. */
export type NamesIn<Pattern> =
  Arguments<Pattern> | (Pattern extends `${string}<a>${string}` ? 'href' : never);

export type ValuesNamed<Names> = [Names] extends [never]
  ? []
  : [values: Record<Names & string, Value>];

export class Message {
  constructor(
    /** The English, in ICU syntax, which is also the key of its translations. */
    readonly pattern: string,
    readonly values?: Values,
  ) {}

  /** Logs, commands and the API speak English. */
  toString(): string {
    return ENGLISH.text(this);
  }

  toJSON(): string {
    return this.toString();
  }
}

/** The pattern must be a literal, so that it can be extracted. */
export function t<Pattern extends string>(
  pattern: Pattern,
  ...[values]: ValuesNamed<NamesIn<Pattern>>
): Message {
  return new Message(pattern, values);
}

/** A message whose values come later. */
export interface Phrase<Names extends string = never> {
  (...values: ValuesNamed<Names>): Message;
  pattern: string;
}

export function phrase<Pattern extends string>(pattern: Pattern): Phrase<NamesIn<Pattern>> {
  return Object.assign((values?: Values) => new Message(pattern, values), { pattern });
}

/** Text from elsewhere, such as a server's answer, where a message is wanted. */
export const verbatim = (words: Words): Message =>
  typeof words === 'string' ? new Message('{words}', { words }) : words;

export const number = (value: number) => new Message('{value, number}', { value });

/** "a, b and c" */
export const listed = (items: readonly (Words | number)[]) => new Message('{items}', { items });

/** One after another, as sentences or as the parts of a line. */
export function joined(parts: readonly Value[], separator = ' '): Message {
  const pattern = parts.map((_, at) => `{p${at}}`).join(separator);
  return new Message(pattern, Object.fromEntries(parts.map((part, at) => [`p${at}`, part])));
}
