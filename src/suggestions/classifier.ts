/** A linear support vector machine for each category, on TF-IDF, trained by dual coordinate descent. */
import { categoryFeatures, type Text } from './features.ts';

export interface Model {
  categoryIds: number[];
  /** The number of features. */
  size: number;
  /** The rarity of each feature, and then each category's weights. */
  numbers: Float32Array;
}

export interface Example {
  categoryId: number;
  features: Uint32Array;
  values: Float32Array;
}

const [COST, PASSES] = [0.5, 8];
const [FEWEST_EXAMPLES, MOST_CATEGORIES] = [30, 150];
export const FEATURES = 2 ** 18;
/** With many categories, features share places, so that the model stays within this many numbers. */
const MOST_NUMBERS = 5_000_000;

export function exampleOf(text: Text, categoryId = 0): Example {
  const counts = categoryFeatures(text, FEATURES);
  return {
    categoryId,
    features: Uint32Array.from(counts.keys()),
    values: Float32Array.from(counts.values(), (times) => 1 + Math.log(times)),
  };
}

/** Weighs an example by rarity, and scales it to length one. */
function weigh({ features, values }: Example, size: number, rarity: Float32Array): void {
  let squares = 0;
  features.forEach(
    (feature, at) =>
      (squares +=
        (values[at] = (values[at] ?? 0) * (rarity[(features[at] = feature % size)] ?? 0)) ** 2),
  );
  values.forEach((value, at) => (values[at] = value / (Math.sqrt(squares) || 1)));
}

/** Place 0 of the weights serves as the bias too. */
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

/** Undefined when there is too little to learn from. `breathe` lets other work in. */
export async function train(
  examples: Example[],
  breathe: () => Promise<void>,
): Promise<Model | undefined> {
  const sizes = new Map<number, number>();
  for (const { categoryId } of examples) sizes.set(categoryId, (sizes.get(categoryId) ?? 0) + 1);
  const categoryIds = [...sizes]
    .sort((a, b) => b[1] - a[1])
    .slice(0, MOST_CATEGORIES)
    .map(([id]) => id);
  if (examples.length < FEWEST_EXAMPLES || categoryIds.length < 2) return undefined;

  const size = Math.min(
    FEATURES,
    2 ** Math.floor(Math.log2(MOST_NUMBERS / (categoryIds.length + 1))),
  );
  const numbers = new Float32Array(size * (categoryIds.length + 1));
  const rarity = numbers.subarray(0, size);
  for (const { features } of examples)
    for (const feature of features) rarity[feature % size] = (rarity[feature % size] ?? 0) + 1;
  // What was seen once teaches nothing about another text.
  rarity.forEach(
    (seen, at) => (rarity[at] = seen < 2 ? 0 : 1 + Math.log((1 + examples.length) / (1 + seen))),
  );
  for (const example of examples) weigh(example, size, rarity);

  for (const [at, id] of categoryIds.entries())
    await fit(examples, id, numbers.subarray((at + 1) * size, (at + 2) * size), breathe);
  return { categoryIds, size, numbers };
}

/** The categories, likeliest first. A text without one known word has none. */
export function ranked(
  { categoryIds, size, numbers }: Model,
  text: Text,
): { id: number; score: number }[] {
  const example = exampleOf(text);
  weigh(example, size, numbers);
  if (!example.values.some(Boolean)) return [];
  return categoryIds
    .map((id, at) => ({ id, score: score(example, numbers.subarray((at + 1) * size)) }))
    .sort((a, b) => b.score - a.score);
}
