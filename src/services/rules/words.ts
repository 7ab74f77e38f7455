/** A rule's list of words, and whether a text mentions one. */
import { folded } from '../../platform/util/text.ts';

/** Scripts that leave no space between words, or between a word and its particles. */
const UNSPACED = String.raw`[\p{scx=Han}\p{scx=Hiragana}\p{scx=Katakana}\p{sc=Hangul}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}\p{sc=Tibetan}]`;
/** A character that makes a longer word of the letters beside it. */
const LETTER = String.raw`(?!${UNSPACED})[\p{L}\p{N}\p{M}]`;
const ENDS_IN_LETTER = new RegExp(`${LETTER}$`, 'u');
const STARTS_WITH_LETTER = new RegExp(`^${LETTER}`, 'u');

/** Soft hyphens, an emoji's variation selector, and the vowel points of Hebrew and Arabic. */
const UNREAD = /\p{Default_Ignorable_Code_Point}|(?=\p{M})[\p{scx=Hebrew}\p{scx=Arabic}]/gu;

/** Without case and accents, and without the typography that a mail program adds. */
export function plainText(text: string): string {
  // Folding would make letters of ™, and a space of ´.
  return folded(text.replace(/[™℠]/g, ' ').replace(/[‘’´ʼ]/g, "'"))
    .replace(UNREAD, '')
    .replace(/[\u2010-\u2013]/g, '-')
    .replace(/\s+/g, ' ');
}

export function phrasesIn(words: string): string[] {
  return words
    .split(/[,，、،]/)
    .map((phrase) => phrase.trim())
    .filter(Boolean);
}

/** A star at either end of a phrase lets the word go on there. */
function hasPhrase(text: string, phrase: string): boolean {
  const sought = phrase.replace(/^\*|\*$/g, '') || phrase;
  const wholeStart = STARTS_WITH_LETTER.test(phrase);
  const wholeEnd = ENDS_IN_LETTER.test(phrase);
  for (let at = text.indexOf(sought); at >= 0; at = text.indexOf(sought, at + 1)) {
    const end = at + sought.length;
    // A character takes up to two units.
    const goesBack = wholeStart && ENDS_IN_LETTER.test(text.slice(Math.max(0, at - 2), at));
    const goesOn = wholeEnd && STARTS_WITH_LETTER.test(text.slice(end, end + 2));
    if (!goesBack && !goesOn) return true;
  }
  return false;
}

/** `texts` have been through `plainText`. */
export function mentionsAny(texts: string[], words: string): boolean {
  return phrasesIn(plainText(words)).some((phrase) =>
    texts.some((text) => hasPhrase(text, phrase)),
  );
}
