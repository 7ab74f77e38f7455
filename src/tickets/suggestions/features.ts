/** Text as numbers. Words are hashed, so a model holds none of them and needs no vocabulary. */
import { termsIn } from '../search/terms.ts';

export interface Text {
  subject: string;
  description: string;
}

/** How many characters of a description are read, and how many words count as its opening. */
const [READ, OPENING] = [4000, 8];

/** FNV-1a. */
function hash(word: string, seed = 0x811c9dc5): number {
  let value = seed;
  for (let at = 0; at < word.length; at++)
    value = Math.imul(value ^ word.charCodeAt(at), 0x01000193);
  return (value ^ (value >>> 15)) >>> 0;
}

type Counts = Map<number, number>;

const count = (counts: Counts, feature: number, times = 1) =>
  counts.set(feature, (counts.get(feature) ?? 0) + times);

/** Joins `printers`, `printing` and `printed` to `print`, whatever the language. */
const stem = (word: string) => (word.length > 5 && !/\d/.test(word) ? word.slice(0, 5) : undefined);

/** For telling which texts are about the same thing. A subject says more than a description. */
export function topicFeatures({ subject, description }: Text, size: number): Counts {
  const counts: Counts = new Map();
  for (const [text, weight] of [
    [subject, 3],
    [description.slice(0, READ), 1],
  ] as const) {
    // A name such as PrintSpooler counts whole, and by its parts.
    for (const word of termsIn(text.replace(/(\p{Ll})(\p{Lu})/gu, '$1-$2')))
      count(counts, hash(word) % size, weight);
  }
  return counts;
}

/** For telling categories apart: words, their stems and their pairs, and the opening words again. */
export function categoryFeatures({ subject, description }: Text, size: number): Counts {
  const counts: Counts = new Map();
  const repeated = description.startsWith(subject.replace(/…$/, ''));
  const words = termsIn(
    repeated ? description.slice(0, READ) : `${subject}\n${description.slice(0, READ)}`,
  );
  words.forEach((word, at) => {
    const own = hash(word);
    count(counts, own % size);
    count(counts, hash(stem(word) ?? word, 1) % size);
    if (at > 0) count(counts, hash(words[at - 1] ?? '', own) % size);
    if (at < OPENING) count(counts, hash(word, 2) % size);
  });
  return counts;
}
