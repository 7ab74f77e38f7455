/** Makes each key's value once. There must be few keys. */
export function memoized<Key, Value>(make: (key: Key) => Value): (key: Key) => Value {
  const known = new Map<Key, Value>();
  return (key) => {
    let value = known.get(key);
    if (value === undefined) known.set(key, (value = make(key)));
    return value;
  };
}

/** For keys that keep coming. It starts afresh when it is full. */
export class BoundedCache<Key, Value> {
  readonly #known = new Map<Key, Value>();

  constructor(private readonly max: number) {}

  get(key: Key, make: () => Value): Value {
    let value = this.#known.get(key);
    if (value === undefined) {
      if (this.#known.size >= this.max) this.#known.clear();
      this.#known.set(key, (value = make()));
    }
    return value;
  }
}
