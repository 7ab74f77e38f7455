/** A linear support vector machine for each category, on TF-IDF, trained by dual coordinate descent. */
import { categoryFeatures, type Text } from './features.ts';

export interface Model {
  categoryIds: number[];
  /** Each feature's place among the weights. Place 0 is the bias, and means an unknown feature. */
  places: Uint32Array;
  rarity: Float32Array;
  /** For each category. */
  weights: Float32Array[];
}

interface Example {
  categoryId: number;
  features: Uint32Array;
  values: Float32Array;
}

const [COST, PASSES] = [0.5, 8];
const [FEWEST_EXAMPLES, MAX_CATEGORIES] = [30, 150];
const FEATURES = 2 ** 18;
/** With many categories, the rarest features are left out to stay within this many weights. */
const MAX_WEIGHTS = 4_000_000;

/** Examples share large blocks of memory, which go back to the system whole after training. */
export class Examples {
  readonly all: Example[] = [];
  #block = new ArrayBuffer(0);
  #used = 0;

  constructor(private readonly blockSize = 2 ** 21) {}

  add(text: Text, categoryId = 0): Example {
    const counts = categoryFeatures(text, FEATURES);
    const bytes = 4 * counts.size;
    if (this.#used + 2 * bytes > this.#block.byteLength)
      [this.#block, this.#used] = [new ArrayBuffer(Math.max(this.blockSize, 2 * bytes)), 0];
    const features = new Uint32Array(this.#block, this.#used, counts.size);
    const values = new Float32Array(this.#block, this.#used + bytes, counts.size);
    this.#used += 2 * bytes;
    features.set([...counts.keys()]);
    values.set([...counts.values()].map((times) => 1 + Math.log(times)));
    const example = { categoryId, features, values };
    this.all.push(example);
    return example;
  }
}

/** Puts places for an example's features, weighs it by rarity, and scales it to length one. */
function weigh({ features, values }: Example, { places, rarity }: Omit<Model, 'weights'>): void {
  let squares = 0;
  features.forEach((feature, at) => {
    const place = (features[at] = places[feature] ?? 0);
    squares += (values[at] = (values[at] ?? 0) * (rarity[place] ?? 0)) ** 2;
  });
  values.forEach((value, at) => (values[at] = value / (Math.sqrt(squares) || 1)));
}

function score({ features, values }: Example, weights: Float32Array): number {
  let sum = weights[0] ?? 0;
  for (let at = 0; at < features.length; at++)
    sum += (weights[features[at] ?? 0] ?? 0) * (values[at] ?? 0);
  return sum;
}

async function fit(
  examples: Example[],
  categoryId: number,
  weights: Float32Array,
  breathe: () => Promise<void>,
) {
  const alphas = new Float32Array(examples.length);
  const slack = 1 / (2 * COST);
  for (let step = 0; step < PASSES * examples.length; step++) {
    // A large prime walks the examples in a scattered order, the same each time.
    const index = (step * 1_000_003) % examples.length;
    const example = examples[index] as Example;
    const [sign, alpha] = [example.categoryId === categoryId ? 1 : -1, alphas[index] ?? 0];
    const gradient = sign * score(example, weights) - 1 + slack * alpha;
    const change = ((alphas[index] = Math.max(0, alpha - gradient / (2 + slack))) - alpha) * sign;
    if (change !== 0) {
      weights[0] = (weights[0] ?? 0) + change;
      example.features.forEach(
        (feature, at) =>
          (weights[feature] = (weights[feature] ?? 0) + change * (example.values[at] ?? 0)),
      );
    }
    if (step % 500 === 0) await breathe();
  }
}

/** Gives places to the `maxFeatures` commonest features. What was seen once teaches nothing. */
function vocabulary(examples: Example[], maxFeatures: number) {
  const seen = new Uint32Array(FEATURES);
  for (const { features } of examples)
    for (const feature of features) seen[feature] = (seen[feature] ?? 0) + 1;
  const fewest = Math.max(2, 1 + (seen.toSorted()[FEATURES - 1 - maxFeatures] ?? 0));

  const rarity = [0];
  const rarityOf = (times: number) => 1 + Math.log((1 + examples.length) / (1 + times));
  const places = seen.map((times) => (times < fewest ? 0 : rarity.push(rarityOf(times)) - 1));
  return { places, rarity: Float32Array.from(rarity) };
}

/** Undefined when there is too little to learn from. `breathe` lets other work in. */
export async function train(
  { all: examples }: Examples,
  breathe: () => Promise<void>,
): Promise<Model | undefined> {
  const sizes = new Map<number, number>();
  for (const { categoryId } of examples) sizes.set(categoryId, (sizes.get(categoryId) ?? 0) + 1);
  const categoryIds = [...sizes]
    .sort((a, b) => b[1] - a[1])
    .slice(0, MAX_CATEGORIES)
    .map(([id]) => id);
  if (examples.length < FEWEST_EXAMPLES || categoryIds.length < 2) return undefined;

  const known = vocabulary(examples, Math.floor(MAX_WEIGHTS / categoryIds.length));
  const model: Model = { categoryIds, weights: [], ...known };
  for (const example of examples) weigh(example, model);
  for (const id of categoryIds) {
    const weights = new Float32Array(model.rarity.length);
    await fit(examples, id, weights, breathe);
    model.weights.push(weights);
  }
  return model;
}

/** The categories, likeliest first. A text without one known word has none. */
export function ranked(model: Model, text: Text): { id: number; score: number }[] {
  const example = new Examples(0).add(text);
  weigh(example, model);
  if (!example.values.some(Boolean)) return [];
  return model.weights
    .map((weights, at) => ({ id: model.categoryIds[at] ?? 0, score: score(example, weights) }))
    .sort((a, b) => b.score - a.score);
}
