import { folded } from '../../platform/util/text.ts';

/** What mail programs write into plain text for a link or a picture. */
const ADDED =
  /<(?:https?:|mailto:|tel:|cid:|\/)[^<>\n]{0,4000}>|\[(?:cid|image|mailto):[^[\]\n]{0,300}\]/gi;
const UNSPACED = '\\p{sc=Han}\\p{sc=Hiragana}\\p{sc=Katakana}\\p{sc=Thai}';
const WORD = new RegExp(
  `https?://[^\\s<>]+|[${UNSPACED}\\p{Extended_Pictographic}✓]|(?:(?![${UNSPACED}])[\\p{L}\\p{M}\\p{N}]){1,100}`,
  'gu',
);

/** For comparing texts, however they have been wrapped or formatted. */
export const wordsIn = (text: string): string[] =>
  folded(text.replace(ADDED, ' ')).match(WORD) ?? [];
