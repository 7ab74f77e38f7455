import { resolve } from 'node:path';

/** A path in the public data that the scores are measured on. It is not part of the project. */
export function scoringData(...parts) {
  if (!process.env.SCORING_DATA)
    throw new Error('Set SCORING_DATA to the folder that holds mail/ and tickets/');
  return resolve(process.env.SCORING_DATA, ...parts);
}
