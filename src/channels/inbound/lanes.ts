import { Lane } from '../../platform/jobs/offloading.ts';
import { SECOND } from '../../platform/util/time.ts';

/** For mail that is being taken in. */
export const readingLane = new Lane({ memoryMb: 768, keptMb: 160, deadline: 60 * SECOND });

/** For stored mail that somebody is waiting for. */
export const openingLane = new Lane({ memoryMb: 768, deadline: 30 * SECOND });

type Reader = typeof import('./reading.ts');

export const reading = readingLane.module<Reader>('channels/inbound/reading.js');
export const readingAgain = openingLane.module<Reader>('channels/inbound/reading.js');
export const formerReading = readingLane.module<typeof import('./former-key.ts')>(
  'channels/inbound/former-key.js',
);
export const comparing = readingLane.module<typeof import('./quoted-answers.ts')>(
  'channels/inbound/quoted-answers.js',
);
export const opening = openingLane.module<typeof import('./opening.ts')>(
  'channels/inbound/opening.js',
);
export const rewriting = openingLane.module<typeof import('../mime/rewriting.ts')>(
  'channels/mime/rewriting.js',
);
