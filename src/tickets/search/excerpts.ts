import { clipped, folded, isAscii } from '../../platform/util/text.ts';
import { escapeHtml } from '../../platform/web/plain-text.ts';
import { unitsOf } from './terms.ts';

const WIDTH = 180;

/** Folds each character into exactly as many units, so that positions hold for the original too. */
function foldedInPlace(text: string): string {
  if (isAscii(text)) return text.toLowerCase();
  return text
    .replace(/[^\0-\x7f]/gu, (char) => folded(char).padEnd(char.length, '\0').slice(0, char.length))
    .toLowerCase();
}

/** Marks a query's words in text. Both methods return HTML. */
export class Highlighter {
  readonly #pattern: RegExp;

  constructor(query: string) {
    const units = [...unitsOf(query), ...unitsOf(foldedInPlace(query))].sort(
      (a, b) => b.length - a.length,
    );
    const starts = units.map((unit) => (/^[a-z0-9]/.test(unit) ? `(?<![a-z0-9])${unit}` : unit));
    this.#pattern = new RegExp(starts.join('|') || '(?!)', 'g');
  }

  marked(text: string): string {
    let [html, end] = ['', 0];
    for (const { 0: word, index } of foldedInPlace(text).matchAll(this.#pattern)) {
      html += `${escapeHtml(text.slice(end, index))}<mark>${escapeHtml(text.slice(index, index + word.length))}</mark>`;
      end = index + word.length;
    }
    return html + escapeHtml(text.slice(end));
  }

  /** Around the first match in any of the texts, or else the start of the first. */
  excerpt<T extends { body: string }>(texts: T[]): { html: string; from?: T } {
    let [from, at] = [texts[0], 0];
    for (const text of texts) {
      const found = foldedInPlace(text.body).search(this.#pattern);
      if (found < 0) continue;
      [from, at] = [text, found];
      break;
    }
    const body = from?.body ?? '';
    const space = body.indexOf(' ', at - WIDTH / 3);
    const start = at < WIDTH / 2 ? 0 : space >= 0 && space < at ? space + 1 : at;
    const piece = clipped(body.slice(start), WIDTH);
    return {
      from,
      html: (start > 0 ? '…' : '') + this.marked(piece) + (start + WIDTH < body.length ? '…' : ''),
    };
  }
}
