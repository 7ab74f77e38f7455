/** Finds what was typed into a quote, as the lines that the ticket does not hold. It runs in a lane. */
import { framingIn } from '../../platform/mail/quotes.ts';
import { wordsIn } from './words.ts';

/** So many words in a row, wherever lines break, are taken for a copy. */
const RUN = 3;

export interface Known {
  /** Messages and subjects. */
  texts: string[];
  /** What the desk's mail has around a message. A line of only these words is the desk's. */
  wording: string[];
  /** The desk's own host, whose links are passed over. */
  host: string;
}

/** Without the signs of quoting, and of lists, which programs write in their own ways. */
const unquoted = (text: string) =>
  text.split('\n').map((line) => line.replace(/^[> \t]+/, '').trimEnd());
const MARKER = /^(?:[*o•-]|\d{1,3}[.)]|[a-z][.)])\s+(?=\S)/i;

const runAt = (words: string[], at: number) => words.slice(at, at + RUN).join(' ');

/** Each with the line before it, as a quote, if that is likely to be its question. */
export function answersIn(quoted: string, { texts, wording, host }: Known): string {
  const wordsOf = (line: string) =>
    wordsIn(line.replace(MARKER, '')).filter(
      (word) => !(word.includes('://') && word.includes(host)),
    );
  const lines = unquoted(quoted);
  const worded = lines.map(wordsOf);
  const words = worded.flat();

  const unseen = new Set([
    ...words.map((_, at) => runAt(words, at)),
    ...worded.map((line) => line.join(' ')),
  ]);
  for (const text of [...texts, ...wording]) {
    const known = unquoted(text).map(wordsOf);
    for (const line of known) unseen.delete(line.join(' '));
    const all = known.flat();
    for (let at = 0; at < all.length; at++) unseen.delete(runAt(all, at));
  }
  const isCopied = new Uint8Array(words.length);
  for (let at = 0; at < words.length; at++)
    if (!unseen.has(runAt(words, at))) isCopied.fill(1, at, at + RUN);

  const [framing, vocabulary] = [framingIn(lines), new Set(wording.flatMap(wordsIn))];
  const answers: string[] = [];
  let [end, question] = [0, ''];
  for (const [at, line] of worded.entries()) {
    const copied = isCopied.subarray(end, (end += line.length));
    if (line.length === 0) continue;
    const isDesks = framing.has(at) || line.every((word) => vocabulary.has(word));
    const isNew = !isDesks && copied.includes(0) && unseen.has(line.join(' '));
    if (isNew && question && !copied.includes(1)) answers.push(`> ${question}`);
    if (isNew) answers.push(lines[at] ?? '');
    question = isNew || isDesks ? '' : (lines[at] ?? '');
  }
  return answers.join('\n');
}
