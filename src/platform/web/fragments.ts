import { BoundedCache } from '../util/memoized.ts';

const MAX_FRAGMENTS = 200;

/**
 * Keeps parts of pages that are made from the desk's set-up, for as long as that piece of it stays
 * cached. `key` must name all else that a part depends on, and the part must not call `script`.
 */
export function fragmentCache() {
  const caches = new WeakMap<object, BoundedCache<string, string>>();
  return (setup: object, key: string, render: () => string): string => {
    const cache = caches.get(setup) ?? new BoundedCache<string, string>(MAX_FRAGMENTS);
    caches.set(setup, cache);
    return cache.get(key, () => render().trim());
  };
}

export type FragmentCache = ReturnType<typeof fragmentCache>;
