/** Runs asynchronous work one piece at a time for each key, in the order of arrival. */
export class KeyedMutex {
  readonly #last = new Map<string, Promise<unknown>>();

  run<T>(key: string, work: () => T | Promise<T>): Promise<T> {
    const result = (this.#last.get(key) ?? Promise.resolve()).then(work);
    const leave = () => {
      if (this.#last.get(key) === finished) this.#last.delete(key);
    };
    const finished = result.then(leave, leave);
    this.#last.set(key, finished);
    return result;
  }
}
