/** A planted word names its play, its kind and its step: `zqx3note017x`. */
export const STEM = 'zqx';

export const planted = (play, kind, step) =>
  `${STEM}${play}${kind}${String(step).padStart(3, '0')}x`;

const WORD = new RegExp(`${STEM}\\d+[a-z]+\\d{3}x`, 'g');

/** Each once, in the order of the text. A search highlights the part that was typed. */
export const wordsIn = (text) => [...new Set(text.replace(/<\/?mark>/g, '').match(WORD))];
