/** Redacts text that is stored as HTML or as JSON, and leaves what is around it whole. */
import { escapeHtml } from '../../platform/web/plain-text.ts';
import { redacted, redactedParts, type Redaction } from './matching.ts';

const ENTITIES: Record<string, string> = {
  amp: '&',
  lt: '<',
  gt: '>',
  quot: '"',
  '#34': '"',
  '#39': "'",
};
const INLINE = /^<\/?(strong|em|u|s|a|code)\b/;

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
export function redactedHtml(html: string, redaction: Redaction): string {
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

export type Json = string | number | boolean | null | Json[] | { [key: string]: Json };

/** Passes each string through `edit`, with the nearest key that it stands under. */
export function mapStrings(
  value: Json,
  edit: (text: string, key: string) => string,
  key = '',
): Json {
  if (typeof value === 'string') return edit(value, key);
  if (Array.isArray(value)) return value.map((one) => mapStrings(one, edit, key));
  if (value === null || typeof value !== 'object') return value;
  return Object.fromEntries(
    Object.entries(value).map(([name, one]) => [name, mapStrings(one, edit, name)]),
  );
}

/** An article's text is HTML, and stands among plain ones. */
export const redactedEither = (text: string, redaction: Redaction) =>
  /^<[a-z]/.test(text)
    ? redacted(redactedHtml(text, redaction), redaction)
    : redacted(text, redaction);

/** Returns `stored` itself if `edit` changes nothing. */
export function editedJson(stored: string, edit: (value: Json) => Json): string {
  if (!/^[[{]/.test(stored)) return stored;
  const value = JSON.parse(stored) as Json;
  const result = JSON.stringify(edit(value));
  return result === JSON.stringify(value) ? stored : result;
}
