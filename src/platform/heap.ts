/** V8 sizes its heap by the machine's memory. These settings size it by what the desk needs. */
import { PerformanceObserver } from 'node:perf_hooks';
import { getHeapSpaceStatistics, setFlagsFromString } from 'node:v8';

/** Both halves of the young generation. Pages are served no faster with more. */
const YOUNG_BYTES = 16 * 2 ** 20;

export function limitHeap(): void {
  // Left alone, the heap grows to four times what is in use before it is collected.
  setFlagsFromString('--heap-growing-percent=30');

  // The young generation's limit can only be set on the command line, but its growth can be stopped.
  let growing = true;
  new PerformanceObserver(() => {
    const young = getHeapSpaceStatistics().find(({ space_name }) => space_name === 'new_space');
    const small = (young?.space_size ?? 0) < YOUNG_BYTES;
    if (small !== growing) setFlagsFromString(`--semi-space-growth-factor=${small ? 2 : 1}`);
    growing = small;
  }).observe({ entryTypes: ['gc'] });
}
