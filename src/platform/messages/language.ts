import { IntlMessageFormat, type FormatXMLElementFn } from 'intl-messageformat';
import { BoundedCache, memoized } from '../util/memoized.ts';
import { escapeHtml } from '../web/plain-text.ts';
import type { Markup, Message, Value, Words } from './message.ts';

type Phrased = Pick<Message, 'pattern' | 'values'>;
type Part = string | Markup;

const tag =
  (name: string, attributes = ''): FormatXMLElementFn<Markup> =>
  (inside) => [{ html: `<${name}${attributes}>` }, ...inside, { html: `</${name}>` }];

/** The tags that a message may hold, besides `<a>`. */
const TAGS = { b: tag('b'), strong: tag('strong'), code: tag('code'), kbd: tag('kbd') };

const HAS_SYNTAX = /[{<']/;
/** `joined` makes patterns of its own, so what is kept needs a bound. */
const MAX_KEPT = 5000;

const MAX_KEY_LENGTH = 400;

/** Pages repeat their messages, so short ones with plain values are written once. */
function keyOf({ pattern, values = {} }: Message): string | undefined {
  const isPlain = Object.values(values).every((value) => typeof value !== 'object' || !value);
  const key = isPlain ? `${pattern}\0${JSON.stringify(values)}` : undefined;
  return key && key.length <= MAX_KEY_LENGTH ? key : undefined;
}

/** Puts messages into one language. What it has no translation of stays English. */
export class Language {
  /** For dates and lists. The desk's English is British. */
  readonly locale: string;
  readonly #formats = new BoundedCache<string, IntlMessageFormat | string>(MAX_KEPT);
  readonly #written = new BoundedCache<string, string>(MAX_KEPT);
  readonly #unvarying = memoized((pattern: string) => this.#html({ pattern }));
  #lists?: Intl.ListFormat;

  constructor(
    readonly tag: string,
    private readonly translations: ReadonlyMap<string, string> = new Map(),
  ) {
    this.locale = tag === 'en' ? 'en-GB' : tag;
  }

  patternOf({ pattern }: Pick<Message, 'pattern'>): string {
    return this.translations.get(pattern) ?? pattern;
  }

  text(words: Words): string {
    if (typeof words === 'string') return words;
    const format = this.#formatOf(words);
    if (typeof format === 'string') return format;
    const parts = this.#parts(words, (inner) => this.text(inner), String);
    return parts.filter((part) => typeof part === 'string').join('');
  }

  /** Only the message's own tags, and values that are `Markup`, are left unescaped. */
  html(words: Words): string {
    if (typeof words === 'string') return escapeHtml(words);
    if (!words.values) return this.#unvarying(words.pattern);
    const key = keyOf(words);
    return key === undefined ? this.#html(words) : this.#written.get(key, () => this.#html(words));
  }

  #html(words: Phrased): string {
    const parts = this.#parts(
      words,
      (inner) => this.html(inner),
      (html) => ({ html }),
    );
    return parts.map((part) => (typeof part === 'string' ? escapeHtml(part) : part.html)).join('');
  }

  #parts(message: Phrased, write: (inner: Words) => string, keep: (written: string) => Part) {
    const format = this.#formatOf(message);
    if (typeof format === 'string') return [format];

    const prepared = (value: Value) => {
      if (typeof value !== 'object' || value === null || 'html' in value) return value;
      if ('pattern' in value) return keep(write(value));
      const items = value.map((item) => write(typeof item === 'number' ? String(item) : item));
      return keep((this.#lists ??= new Intl.ListFormat(this.locale)).format(items));
    };
    const values: Parameters<typeof format.format<Markup>>[0] = {};
    for (const name in message.values) values[name] = prepared(message.values[name] ?? null);
    if (message.pattern.includes('<')) {
      const href = typeof values.href === 'string' ? values.href : '';
      Object.assign(values, TAGS, { a: tag('a', ` href="${escapeHtml(href)}"`) });
    }
    const parts = format.format<Markup>(values);
    return Array.isArray(parts) ? parts : [parts];
  }

  #formatOf(message: Phrased): IntlMessageFormat | string {
    return this.#formats.get(message.pattern, () => {
      const pattern = this.patternOf(message);
      return HAS_SYNTAX.test(pattern) ? new IntlMessageFormat(pattern, this.tag) : pattern;
    });
  }
}

export const ENGLISH = new Language('en');
