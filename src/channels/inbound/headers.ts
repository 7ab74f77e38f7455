/** A message's headers as they were written, unfolded. */
export class Headers {
  readonly #values = new Map<string, string[]>();

  constructor(lines: readonly { key: string; line: string }[]) {
    for (const { key, line } of lines) {
      const values = this.#values.get(key) ?? [];
      values.push(line.slice(key.length + 1).replace(/\s+/g, ' '));
      this.#values.set(key, values);
    }
  }

  /** The first of that name, cut to a length that no pattern is slow on. */
  get(name: string): string | undefined {
    return this.#values.get(name)?.[0]?.slice(0, 4000);
  }

  has(...names: string[]): boolean {
    return names.some((name) => this.#values.has(name));
  }

  /** Every one of these names, whole. */
  all(...names: string[]): string[] {
    return names.flatMap((name) => this.#values.get(name) ?? []);
  }
}
