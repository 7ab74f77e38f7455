/** Takes a secret out of text, in each of the forms in which text is stored. */
import { escapeHtml } from '../web/plain-text.ts';

const MARK = '███';

/** A shorter line of a secret is too likely to stand elsewhere by chance. */
const SHORTEST_LINE = 6;

const ENTITIES: Record<string, string> = {
  amp: '&',
  lt: '<',
  gt: '>',
  quot: '"',
  '#34': '"',
  '#39': "'",
};
const HTML_TEXT = /(?<=^|>)[^<]+|(?<= (?:href|alt)=")[^"]+/g;

/** The JSON keys under which people's words are kept. A number is a custom field, or an index. */
const WORDED = /^(subject|title|description|body|question|delivery|name|f?\d+)$/;

/** A subject made from the first line may end in the middle of the secret. */
function withoutStart(text: string, piece: string): string {
  if (!text.endsWith('…')) return text;
  const length = [...Array(Math.min(piece.length, text.length)).keys()].findLast(
    (n) => n > 1 && text.endsWith(`${piece.slice(0, n)}…`),
  );
  return length ? text.slice(0, -length - 1) + MARK : text;
}

/** For a secret of three characters or more, plain text never grows, so it still fits its column. */
export function strikerOf(secret: string) {
  // Lines are parted by quoting and by HTML, and a subject has single spaces.
  const lines = secret
    .split('\n')
    .flatMap((line) => [line.trim(), line.trim().replace(/\s+/g, ' ')])
    .filter((line) => line.length >= SHORTEST_LINE);
  const pieces = [...new Set([secret, ...lines])].sort((a, b) => b.length - a.length);

  const text = (plain: string) =>
    pieces.reduce((rest, piece) => withoutStart(rest.replaceAll(piece, MARK), piece), plain);

  const html = (markup: string) =>
    markup.replace(HTML_TEXT, (escaped) => {
      const plain = escaped.replace(/&(#?\w+);/g, (all, name: string) => ENTITIES[name] ?? all);
      return text(plain) === plain ? escaped : escapeHtml(text(plain));
    });

  const json = (stored: string) =>
    JSON.stringify(JSON.parse(stored), (key, value: unknown) =>
      typeof value === 'string' && WORDED.test(key) ? html(text(value)) : value,
    );

  /** A piece that no escaping changes, by which a query can find the secret. */
  const clue = secret.match(/\w{1,100}/g)?.sort((a, b) => b.length - a.length)[0];

  return { text, html, json, clue };
}

export type Striker = ReturnType<typeof strikerOf>;
