/**
 * Turns text into the terms of the search index. Text falls into runs, and a run into units: the
 * parts of `PC-0412` or `ann@example.com`, or the characters of Chinese or Japanese. Units and
 * neighbouring pairs are indexed, and a run of several units is looked for by its pairs.
 */
import { clipped, folded } from '../../platform/util/text.ts';

const UNSPACED = String.raw`\p{scx=Han}\p{scx=Hiragana}\p{scx=Katakana}\p{sc=Hangul}\p{sc=Thai}`;
const LETTER = String.raw`[\p{L}\p{N}\p{M}]`;
const UNIT = new RegExp(`(?=${LETTER})[${UNSPACED}]|(?:(?![${UNSPACED}])${LETTER})+`, 'gu');
const JOINS = /^[-_.@'’/\\:]?$/;
const IS_UNSPACED = new RegExp(`^[${UNSPACED}]`, 'u');
const LONGEST = 40;

function* runs(text: string): Generator<string[]> {
  const plain = folded(text);
  let run: string[] = [];
  let end = 0;
  for (const { 0: unit, index } of plain.matchAll(UNIT)) {
    const previous = run.at(-1);
    if (
      previous &&
      (!JOINS.test(plain.slice(end, index)) ||
        IS_UNSPACED.test(previous) !== IS_UNSPACED.test(unit))
    ) {
      yield run;
      run = [];
    }
    run.push(unit);
    end = index + unit.length;
  }
  if (run.length > 0) yield run;
}

const pairs = (run: string[]) => run.slice(1).map((unit, at) => `${run[at] ?? ''}${unit}`);

/** Every term of the text, in order and with repeats. */
export function termsIn(text: string): string[] {
  const terms: string[] = [];
  for (const run of runs(text)) {
    for (const term of run.length > 1 ? [...run, ...pairs(run)] : run)
      terms.push(clipped(term, LONGEST));
  }
  return terms;
}

/** `s` is a ticket's subject, `p` what its requester may read, `n` what is internal, `a` a post. */
export type Zone = 's' | 'p' | 'n' | 'a';

/** The terms of a document, as procedures take them. */
export function indexed(zones: Partial<Record<Zone, string>>): string {
  const terms = new Set<string>();
  for (const [zone, text] of Object.entries(zones))
    for (const term of termsIn(text)) terms.add(zone + term);
  return [...terms].join(' ');
}

export const MAX_WORDS = 30;

/** What a query looks for. Quotes and operators are punctuation like any other. */
export function wordsOf(query: string): { word: string; isPrefix: boolean }[] {
  const words = new Set([...runs(query)].flatMap((run) => (run.length > 1 ? pairs(run) : run)));
  // One or two letters begin too many words to be worth looking for.
  return [...words].map((word) => ({ word: clipped(word, LONGEST), isPrefix: word.length > 2 }));
}

/** The pieces of a query, for highlighting. */
export function unitsOf(query: string): string[] {
  return [...runs(query)].flatMap((run) => (IS_UNSPACED.test(run[0] ?? '') ? [run.join('')] : run));
}
