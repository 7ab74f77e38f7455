/** Finds the texts most like a given one, by the cosine of their TF-IDF vectors. */
import { topicFeatures, type Text } from './features.ts';

const BITS = 19;
const SIZE = 2 ** BITS;
/** A count's weight grows with its logarithm. */
const DAMPED = Float32Array.from({ length: 256 }, (_, times) =>
  times > 0 ? 1 + Math.log(times) : 0,
);

/** Larger than any text's terms. */
const BLOCK = 2 ** 16;

/**
 * Texts lie end to end in blocks, each term with its count above it, and a search is one pass over
 * those. A text never spans two blocks, so the corpus grows without being copied.
 */
export class Corpus {
  readonly #blocks: Uint32Array[] = [];
  /** Where each text ends, counted through all blocks. */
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
    if (end + features.size >= this.#blocks.length * BLOCK) {
      end = this.#blocks.length * BLOCK;
      this.#blocks.push(new Uint32Array(BLOCK));
    }
    const block = this.#blocks.at(-1) as Uint32Array;
    for (const [term, times] of features) {
      block[end++ % BLOCK] = term | (Math.min(times, 255) << BITS);
      this.#frequencies[term] = (this.#frequencies[term] ?? 0) + 1;
    }
    this.#ends.push(end);
    this.#ids.push(id);
  }

  /** The block that holds a text, and the text's place in it. */
  #place(text: number): [block: Uint32Array, from: number, to: number] {
    const end = this.#ends[text] ?? 0;
    const base = end - (end % BLOCK);
    const from = Math.max(0, (this.#ends[text - 1] ?? 0) - base);
    return [this.#blocks[base / BLOCK] as Uint32Array, from, end - base];
  }

  #rarity(term: number): number {
    return 1 + Math.log((1 + this.size) / (1 + (this.#frequencies[term] ?? 0)));
  }

  /** Lengths depend on how rare words are, so all are measured again when the corpus has grown. */
  measure(): void {
    if (this.size > 1.2 * this.#measuredAt) [this.#lengths, this.#measuredAt] = [[], this.size];
    for (let text = this.#lengths.length; text < this.size; text++) {
      let squares = 0;
      const [block, from, to] = this.#place(text);
      for (const entry of block.subarray(from, to)) {
        squares += ((DAMPED[entry >>> BITS] ?? 0) * this.#rarity(entry % SIZE)) ** 2;
      }
      this.#lengths.push(Math.sqrt(squares) || 1);
    }
  }

  /** The ids of the `max` nearest, nearest first, of those at least `min` alike. */
  nearest(text: Text, max: number, min: number): number[] {
    this.measure();
    const [query, features] = [this.#query, topicFeatures(text, SIZE)];
    let squares = 0;
    for (const [term, times] of features) {
      const weight = (DAMPED[Math.min(times, 255)] ?? 0) * this.#rarity(term);
      query[term] = weight * this.#rarity(term);
      squares += weight ** 2;
    }

    let best: [number, number][] = [];
    let floor = min * Math.sqrt(squares);
    const trim = () => (best = best.sort((a, b) => b[0] - a[0] || b[1] - a[1]).slice(0, max));
    for (let index = this.size - 1; index >= 0; index--) {
      let sum = 0;
      const [block, from, to] = this.#place(index);
      for (let at = from; at < to; at++) {
        const entry = block[at] ?? 0;
        sum += (query[entry & (SIZE - 1)] ?? 0) * (DAMPED[entry >>> BITS] ?? 0);
      }
      const score = sum / (this.#lengths[index] ?? 1);
      if (score > floor && best.push([score, this.#ids[index] ?? 0]) > 4 * max)
        floor = trim().at(-1)?.[0] ?? floor;
    }
    for (const term of features.keys()) query[term] = 0;
    return trim().map(([, id]) => id);
  }
}
