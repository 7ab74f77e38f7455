import { errorCode } from '../../errors.ts';
import { TaskStopped, type Lane } from '../../jobs/offloading.ts';
import type { Services } from '../../services.ts';
import { pathOf, writeFile, type Size } from '../store.ts';
import type { Handling } from '../storing.ts';
import { LANES, withToolkit } from '../toolkit.ts';
import { arrivals } from '../turns.ts';
import { openPicture, type Source } from './decoding.ts';
import { formatOf, isCommon } from './formats.ts';
import { prepare } from './rendering.ts';

/** A screenshot, or a phone's usual photo. It is done sooner than a process starts. */
const LIGHT_PIXELS = 13_000_000;

export const renderingIn = (lane: Lane) =>
  lane.module<typeof import('./rendering.ts')>('platform/files/pictures/rendering.js');

async function prepared(source: Source, lane: Lane) {
  const prepareIfLight = async () => {
    const { width, height } = await openPicture(source);
    return width * height <= LIGHT_PIXELS ? prepare(source) : undefined;
  };
  const light = isCommon(source.format) ? await withToolkit(prepareIfLight) : undefined;
  return light ?? renderingIn(lane)('prepare', source);
}

/**
 * Stands a stored picture upright, takes out its location and makes its sizes. One without metadata
 * keeps its bytes. Undefined for a file that is no picture, or can't be decoded.
 */
export async function preparePicture(
  { config, log }: Services,
  storedAs: string,
  { lane = LANES.arriving, ownerId, treatment }: Handling,
) {
  const path = pathOf(config, storedAs);
  const format = await formatOf(path);
  if (!format) return undefined;

  const attempt = () =>
    prepared({ path, format }, lane).catch((error: unknown) => {
      const isStopped = error instanceof TaskStopped;
      if (isStopped) log.warn({ format }, `A picture was not decoded: ${error.message}`);
      // A common one would keep its location, so its sender is told.
      const isTooLarge = isStopped || errorCode(error) === 'too-many-pixels';
      return isTooLarge && isCommon(format) ? ('too-large' as const) : undefined;
    });
  // A mail's sender is not there to be told.
  const max = treatment === 'upload' ? undefined : Infinity;
  const made = await (ownerId ? arrivals.run(ownerId, attempt, max) : attempt());
  if (typeof made !== 'object') return made;

  const { facts, sizes, clean } = made;
  for (const [size, bytes] of Object.entries(sizes))
    await writeFile(pathOf(config, storedAs, size as Size), [bytes]);
  return { ...facts, ...(clean && { size: await writeFile(path, [clean]) }) };
}
