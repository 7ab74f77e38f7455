/** Finds what was copied from some texts, however it has been wrapped, quoted or formatted since. */
import { finder, keyOf, type Finder, type Span } from './matching.ts';

/** Fewer words in a row are too likely to be someone else's as well. */
const RUN = 5;

const wordsIn = (key: string) => [...key.matchAll(/[\p{L}\p{N}\p{M}]+/gu)];
const phraseOf = (words: RegExpExecArray[]) => words.map(([word]) => word).join(' ');

function spanOf(words: RegExpExecArray[]): Span {
  const last = words.at(-1);
  return [words[0]?.index ?? 0, last ? last.index + last[0].length : 0];
}

function* runsIn(key: string) {
  const words = wordsIn(key);
  for (let at = 0; at + RUN <= words.length; at++) yield words.slice(at, at + RUN);
}

/** A short line counts where it fills a line, or the rest of one after `Re:` or `[#12]`. */
function* shortLinesIn(key: string) {
  for (const { 0: line, index } of key.matchAll(/.+/g)) {
    const words = wordsIn(line).slice(-RUN);
    for (let at = words.length === RUN ? 1 : 0; at < words.length; at++) {
      const [start, end] = spanOf(words.slice(at));
      if (at > 0 && !/[:\]]/.test(line.slice(spanOf(words.slice(0, at))[1], start))) continue;
      yield { phrase: phraseOf(words.slice(at)), span: [index + start, index + end] as const };
    }
  }
}

export function passagesOf(texts: string[]): Finder {
  const known = new Set<string>();
  for (const key of texts.map(keyOf)) {
    for (const run of runsIn(key)) known.add(phraseOf(run));
    for (const line of key.split('\n')) {
      const words = wordsIn(line);
      if (words.length > 0 && words.length < RUN) known.add(phraseOf(words));
    }
  }
  return finder((key) => {
    const spans: Span[] = [];
    for (const run of runsIn(key)) if (known.has(phraseOf(run))) spans.push(spanOf(run));
    for (const { phrase, span } of shortLinesIn(key)) if (known.has(phrase)) spans.push(span);
    return spans;
  });
}
