/** Finds a secret in each of the forms in which a ticket's text is copied. */
import { storable } from '../../platform/util/text.ts';
import { redactedAt } from './formats.ts';
import {
  anyOf,
  finder,
  keyOf,
  MARK,
  matching,
  occurrences,
  type Redaction,
  type Span,
} from './matching.ts';
import type { StoredText } from './stored-texts.ts';

/** A shorter line of a secret is too likely to stand elsewhere by chance. */
const MIN_LINE_LENGTH = 6;
const MIN_TAG_LENGTH = 3;

/** A subject made from the first line may end in the middle of the secret. */
function cutShort(key: string, piece: string): Span[] {
  const ellipsis = keyOf('…');
  if (!key.endsWith(ellipsis)) return [];
  const end = key.length - ellipsis.length;
  for (let start = Math.max(0, end - piece.length); start < end - 1; start++)
    if (piece.startsWith(key.slice(start, end))) return [[start, key.length]];
  return [];
}

const isTag = ({ item }: StoredText) => item === 'tag';

export function secretOf(secret: string) {
  // Lines are parted by quoting and by HTML, and a subject has single spaces. Cells are copied with
  // tabs between, and are matched as lines.
  const lines = secret
    .split('\n')
    .map((line) => line.trim())
    .flatMap((line) => [line, line.replace(/\s+/g, ' '), line.replace(/ *\t */g, '\n')])
    .filter((line) => line.length >= MIN_LINE_LENGTH);
  const pieces = [...new Set([secret, ...lines, encodeURIComponent(storable(secret))])];
  const keys = pieces.map(keyOf);
  const shortened = finder((key) => keys.flatMap((piece) => cutShort(key, piece)));
  const find = anyOf(matching(keys), (text) => (text.endsWith('…') ? shortened(text) : []));

  // Typed as a tag, it is parted at its commas and loses a leading #.
  const tags = keyOf(secret)
    .split(',')
    .map((tag) => tag.trim().replace(/^#/, '').replace(/\s+/g, ' '))
    .filter((tag) => tag.length >= MIN_TAG_LENGTH);
  const findTag = anyOf(find, (text) => (tags.includes(keyOf(text)) ? [[0, text.length]] : []));

  const redaction: Redaction = { find, mark: MARK };
  const tagRedaction: Redaction = { find: findTag, mark: MARK };
  const findAsTyped = (text: string) => pieces.flatMap((piece) => occurrences(text, piece));
  return {
    redaction,
    tagRedaction,
    asTyped: { find: findAsTyped, mark: MARK },
    redactor: (text: StoredText): Redaction | undefined => {
      if (text.routes) return undefined;
      return isTag(text) ? tagRedaction : redaction;
    },
    /** Whether a text that matches does so as it was typed. A tag has lost its capitals. */
    isAsTyped: (text: StoredText) =>
      isTag(text) ||
      redactedAt(text, text.content, { find: findAsTyped, mark: MARK }) !== text.content,
  };
}

export type Secret = ReturnType<typeof secretOf>;
