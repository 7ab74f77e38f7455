/**
 * Where pictures are worked on. Each place does one at a time, which bounds its memory, and none
 * waits for another: a screenshot's upload is not held up by a large photo, an edit or a preview.
 */
import type sharp from 'sharp';
import { Lane } from '../jobs/offloading.ts';
import { KeyedMutex } from '../util/keyed-mutex.ts';
import { MINUTE, SECOND } from '../util/time.ts';

export type Toolkit = typeof sharp;

export async function loadToolkit(): Promise<Toolkit> {
  const { default: toolkit } = await import('sharp');
  toolkit.cache(false);
  toolkit.concurrency(1);
  return toolkit;
}

// libvips is one for the whole process, and so is its queue.
const mutex = new KeyedMutex();

/** For light work, in this process. sharp loads with the first. */
export function withToolkit<T>(work: (toolkit: Toolkit) => Promise<T>): Promise<T> {
  return mutex.run('pictures', async () => work(await loadToolkit()));
}

/** Most pictures take a tenth of this. HEIC, AVIF and progressive JPEG are decoded whole. */
const memoryMb = 1536;

export const LANES = {
  /** New pictures that are large, or of a less common format. */
  arriving: new Lane({ memoryMb, deadline: 2 * MINUTE, idle: 5 * SECOND }),
  editing: new Lane({ memoryMb, deadline: 2 * MINUTE }),
  /** What is drawn when it is asked for: further pages, full sizes, and strips for mail. */
  showing: new Lane({ memoryMb, deadline: MINUTE }),
  pdf: new Lane({ memoryMb: 640, deadline: 20 * SECOND }),
};
