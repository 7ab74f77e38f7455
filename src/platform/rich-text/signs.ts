/** What a form's fields and a font of symbols say, as characters. */
import type { Style } from './looks.ts';
import type { Attributes } from './tokens.ts';

export function wordsOfField({ type = 'text', value = '', checked }: Attributes): string {
  if (/^(checkbox|radio)$/i.test(type)) return checked === undefined ? '☐' : '☑';
  return /^(hidden|password|submit|reset|button|image)$/i.test(type) ? '' : value;
}

/** Word writes its ticks, boxes, arrows and smileys as letters in this font. */
const WINGDINGS: Partial<Record<string, string>> = {
  ...{ J: '☺', K: '😐', L: '☹', ß: '←', à: '→', ç: '←', è: '→' },
  ...{ û: '✗', ü: '✓', ý: '☒', þ: '☑', '¨': '☐', o: '☐', q: '☐' },
};

/** Undefined where the font is inherited. */
export function isWingdings(style: Style, { face }: Attributes): boolean | undefined {
  const font = style['font-family'] ?? face;
  return font === undefined ? undefined : /^["']?wingdings["']?(,|$)/i.test(font);
}

/** Words that were typed on after a sign, in its font, stay words. */
export function fromWingdings(text: string): string {
  const letter = text.trim();
  const code = letter.length === 1 ? letter.charCodeAt(0) : 0;
  const sign = WINGDINGS[String.fromCharCode(code >> 8 === 0xf0 ? code & 0xff : code)];
  return sign ? text.replace(letter, sign) : text;
}
