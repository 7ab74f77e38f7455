/** Redacts text that is stored as HTML or as JSON, and leaves what is around it whole. */
import { unpacked } from '../../platform/messages/records.ts';
import { readHtml } from '../../platform/rich-text/reading.ts';
import { textOf } from '../../platform/rich-text/text.ts';
import type { TextPlace } from '../../platform/texts.ts';
import { mapStrings, type Json } from '../../platform/util/json.ts';
import { clipped } from '../../platform/util/text.ts';
import { escapeHtml } from '../../platform/web/plain-text.ts';
import {
  keyOf,
  MARK,
  matching,
  redacted,
  redactedParts,
  through,
  type Redaction,
} from './matching.ts';

const ENTITIES: Record<string, string> = {
  amp: '&',
  lt: '<',
  gt: '>',
  quot: '"',
  '#34': '"',
  '#39': "'",
  nbsp: ' ',
};
/** Tags that start no line. The last four names are only in a form that is still to be sent. */
const INLINE = /^<(\/t[dh]|\/?(strong|em|u|s|a|code|mark|sub|sup|b|i|span|font))\b/i;

const unescaped = (html: string) =>
  html.replace(/&(#?\w+);/g, (all, name: string) => ENTITIES[name] ?? all);

function redactedTag(tag: string, redaction: Redaction): string {
  return tag.replace(/(?<= (?:href|alt)=")[^"]+/g, (escaped) => {
    const plain = unescaped(escaped);
    const result = redacted(plain, redaction);
    return result === plain ? escaped : escapeHtml(result);
  });
}

/** For the HTML that the desk has cleaned. A match may run through tags, as in `<em>Ann</em> Lee`. */
function redactedBetweenTags(html: string, redaction: Redaction): string {
  const pieces = html.split(/(<[^<>]*>)/);
  const isTag = (at: number) => at % 2 === 1;
  const parts = pieces.map((piece, at) => {
    if (!isTag(at)) return unescaped(piece);
    return INLINE.test(piece) ? '' : '\n';
  });
  const results = redactedParts(parts, redaction);
  return pieces
    .map((piece, at) => {
      if (isTag(at)) return redactedTag(piece, redaction);
      return results[at] === parts[at] ? piece : escapeHtml(results[at] ?? '');
    })
    .join('');
}

/** What the plain text has that the HTML's own text has not: addresses, pictures' names, and numbers. */
const ASIDE = /<[^<>\n]+>|\[[^[\]\n]+\]/g;
const LIST_MARKER = /^[> ]*(?:(?:-|\w{0,9}\.) )+/gm;
const LAYOUT = /[\s|/~^<>[\]]+/g;

/** Whatever would match in its plain text goes too, such as `2. Summer2031` in a numbered list. */
export function redactedHtml(html: string, redaction: Redaction): string {
  const result = redactedBetweenTags(html, redaction);
  const text = textOf(readHtml(result));
  const left = redaction.find(text).flatMap((span) => {
    const found = text.slice(...span);
    const words = found.replace(LIST_MARKER, '');
    return [words, words.replace(ASIDE, ''), ...(found.match(ASIDE) ?? [])];
  });
  if (left.length === 0) return result;
  const keys = new Set(left.map((piece) => keyOf(piece).replace(LAYOUT, '')));
  const find = through(LAYOUT, () => '', matching([...keys]));
  return redactedBetweenTags(result, { find, mark: redaction.mark });
}

/** An article's text is HTML, and stands among plain ones. */
export const redactedEither = (text: string, redaction: Redaction) =>
  /^<[a-z]/i.test(text)
    ? redacted(redactedHtml(text, redaction), redaction)
    : redacted(text, redaction);

/** Returns `stored` itself if `edit` changes nothing. */
export function editedJson(stored: string, edit: (value: Json) => Json): string {
  if (!/^[[{]/.test(stored)) return stored;
  const value = JSON.parse(stored) as Json;
  const result = JSON.stringify(edit(value));
  return result === JSON.stringify(value) ? stored : result;
}

/** In a stored message, these say which one it is. */
const STRUCTURE = /^(kind|pattern)$/;
/** Under other keys, text that looks like a packed message is what somebody typed. */
const PROBLEM = /^(problem|failure|cause)$/;

/** Edits the strings of JSON that may hold messages, and leaves what makes them messages. */
export function editedValues(value: Json, edit: (text: string, key?: string) => string): Json {
  return mapStrings(value, (text, key) => {
    if (STRUCTURE.test(key)) return text;
    return PROBLEM.test(key) ? editedPacked(text, edit) : edit(text, key);
  });
}

function editedPacked(text: string, edit: (text: string) => string): string {
  if (typeof unpacked(text) === 'string') return edit(text);
  return editedJson(text, (value) => editedValues(value, edit));
}

/** What a place is to hold instead of `content`. A raw message is redacted on disk: see raw-mail.ts. */
export function redactedAt(
  { form, max = Infinity }: TextPlace,
  content: string,
  redaction: Redaction,
): string {
  if (form === 'mail') return content;
  if (form === 'whole') return redaction.find(content).length > 0 ? '' : content;
  if (form === 'html') return redactedHtml(content, redaction);
  if (form === 'json') {
    const { under, mark } = redaction;
    const edit = (text: string, key = '') =>
      redacted(text, under?.keys.test(key) ? { find: under.find, mark } : redaction);
    return editedJson(content, (value) => editedValues(value, edit));
  }

  const marked = (mark: string) => {
    const edit = (text: string) => redacted(text, { ...redaction, mark });
    return form === 'packed' ? editedPacked(content, edit) : edit(content);
  };
  const result = marked(redaction.mark);
  if (result.length <= max) return result;
  // A long mark must not push the last words out, and JSON must not be cut.
  const short = marked(MARK);
  return clipped(form === 'packed' && short.length > max ? String(unpacked(short)) : short, max);
}
