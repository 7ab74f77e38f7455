/** Finds the texts most like a given one, by the cosine of their TF-IDF vectors. */
import { topicFeatures, type Text } from './features.ts';

const BITS = 19;
const SIZE = 2 ** BITS;
/** A count's weight grows with its logarithm. */
const DAMPED = Float32Array.from({ length: 256 }, (_, times) =>
  times > 0 ? 1 + Math.log(times) : 0,
);

/** All texts lie in one array, each term with its count above it, and a search is one pass over that. */
export class Corpus {
  #terms = new Uint32Array(1024);
  readonly #ends: number[] = [];
  readonly #ids: number[] = [];
  readonly #frequencies = new Uint32Array(SIZE);
  readonly #query = new Float32Array(SIZE);
  #lengths: number[] = [];
  #measuredAt = 0;

  get size(): number {
    return this.#ids.length;
  }

  add(id: number, text: Text): void {
    const features = topicFeatures(text, SIZE);
    let end = this.#ends.at(-1) ?? 0;
    if (end + features.size > this.#terms.length) {
      const grown = new Uint32Array(Math.ceil(1.5 * (end + features.size)));
      grown.set(this.#terms);
      this.#terms = grown;
    }
    for (const [term, times] of features) {
      this.#terms[end++] = term | (Math.min(times, 255) << BITS);
      this.#frequencies[term] = (this.#frequencies[term] ?? 0) + 1;
    }
    this.#ends.push(end);
    this.#ids.push(id);
  }

  #rarity(term: number): number {
    return 1 + Math.log((1 + this.size) / (1 + (this.#frequencies[term] ?? 0)));
  }

  /** Lengths depend on how rare words are, so all are measured again when the corpus has grown. */
  measure(): void {
    if (this.size > 1.2 * this.#measuredAt) [this.#lengths, this.#measuredAt] = [[], this.size];
    for (let text = this.#lengths.length; text < this.size; text++) {
      let squares = 0;
      for (const entry of this.#terms.subarray(this.#ends[text - 1] ?? 0, this.#ends[text])) {
        squares += ((DAMPED[entry >>> BITS] ?? 0) * this.#rarity(entry % SIZE)) ** 2;
      }
      this.#lengths.push(Math.sqrt(squares) || 1);
    }
  }

  /** The ids of the `most` nearest, nearest first, of those at least `least` alike. */
  nearest(text: Text, most: number, least: number): number[] {
    this.measure();
    const [terms, query, features] = [this.#terms, this.#query, topicFeatures(text, SIZE)];
    let squares = 0;
    for (const [term, times] of features) {
      const weight = (DAMPED[Math.min(times, 255)] ?? 0) * this.#rarity(term);
      query[term] = weight * this.#rarity(term);
      squares += weight ** 2;
    }

    let best: [number, number][] = [];
    let floor = least * Math.sqrt(squares);
    const trim = () => (best = best.sort((a, b) => b[0] - a[0] || b[1] - a[1]).slice(0, most));
    for (let index = this.size - 1; index >= 0; index--) {
      let sum = 0;
      for (let at = this.#ends[index - 1] ?? 0, end = this.#ends[index] ?? 0; at < end; at++) {
        const entry = terms[at] ?? 0;
        sum += (query[entry & (SIZE - 1)] ?? 0) * (DAMPED[entry >>> BITS] ?? 0);
      }
      const score = sum / (this.#lengths[index] ?? 1);
      if (score > floor && best.push([score, this.#ids[index] ?? 0]) > 4 * most)
        floor = trim().at(-1)?.[0] ?? floor;
    }
    for (const term of features.keys()) query[term] = 0;
    return trim().map(([, id]) => id);
  }
}
