/** A mail may hold its text several times, plain and formatted. One is shown, and none is lost. */
import { foldQuotes } from '../../platform/mail/quotes.ts';
import { documentOf, picturesIn, type Document } from '../../platform/rich-text/document.ts';
import { textOf } from '../../platform/rich-text/text.ts';
import { wordsIn } from './words.ts';

/** Plain text, or formatted. */
export type Piece = string | Document;

export const plainOf = (pieces: Piece[]) =>
  pieces.map((piece) => (typeof piece === 'string' ? piece : textOf(piece))).join('\n');

export const formattedOf = (pieces: Piece[]): Document =>
  pieces.flatMap((piece) =>
    typeof piece === 'string' ? documentOf(piece.replace(/^\n+/, '').trimEnd()) : piece,
  );

export const isPlain = (pieces: Piece[]) => pieces.every((piece) => typeof piece === 'string');

export const hasContent = (pieces: Piece[]) =>
  pieces.some((piece) => (typeof piece === 'string' ? piece.trim() : piece).length > 0);

/** The lines that only the versions which are not shown have. */
export interface Leftovers {
  /** Of a version that says something else altogether. */
  differing: string[];
  /** Of one that says much the same, or of its history. */
  slight: string[];
}

/** Whether most of a text's words are not in `shown`, or any one that `counts` by itself. */
function newBeside(shown: string, counts?: RegExp) {
  const known = new Set(wordsIn(shown));
  return (text: string) => {
    const words = wordsIn(text).filter((word) => !word.includes('://'));
    const unknown = words.filter((word) => !known.has(word));
    return unknown.length > words.length / 2 || unknown.some((word) => counts?.test(word));
  };
}

/** A code or an amount may be all that a line is there for. */
const NUMBER = /\d{3}/;

function leftoversOf(version: string, shown: string): Leftovers {
  const { text, quoted } = foldQuotes(version, '');
  const isNew = newBeside(shown);
  // Unless its history is told apart, that would seem new beside the other's own words.
  const isUnsaid = quoted ? newBeside(foldQuotes(shown, '').text) : isNew;
  const linesOf = (some: string, test: typeof isNew) => some.split('\n').filter(test);
  return isUnsaid(text)
    ? { differing: linesOf(text, isUnsaid), slight: linesOf(quoted, isNew) }
    : {
        differing: [],
        slight: [...linesOf(text, newBeside(shown, NUMBER)), ...linesOf(quoted, isNew)],
      };
}

/** The last is the richest, unless it is a stub. */
export function chosenAmong(versions: Piece[][]): { pieces: Piece[]; leftovers: Leftovers[] } {
  if (versions.length < 2) return { pieces: versions[0] ?? [], leftovers: [] };
  const read = versions.map((pieces) => {
    const text = plainOf(pieces);
    const hasPictures = pieces.some((one) => typeof one !== 'string' && picturesIn(one).length > 0);
    return { pieces, text, words: new Set(wordsIn(text)), hasPictures };
  });
  const most = Math.max(...read.map(({ words }) => words.size));
  const chosen = read.findLast(({ words, hasPictures }) => hasPictures || words.size >= most / 4);
  return {
    pieces: chosen?.pieces ?? [],
    leftovers: read.flatMap((one) =>
      one === chosen || !chosen ? [] : leftoversOf(one.text, chosen.text),
    ),
  };
}
