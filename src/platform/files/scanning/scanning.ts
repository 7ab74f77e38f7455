import { createReadStream } from 'node:fs';
import type { Config } from '../../config.ts';
import { oneLine } from '../../errors.ts';
import type { Services } from '../../services.ts';
import { after, MINUTE } from '../../util/time.ts';
import { pathOf } from '../store.ts';
import { NoAnswer, scanned, type Verdict, type Waiting } from './clamd.ts';

export const UNSCANNED: Verdict = { scan: null, threat: null };
const WAITING: Verdict = { scan: 'waiting', threat: null };

/** A scanner that hangs is left alone for a while, so that not every file waits for it in turn. */
const restingUntil = new WeakMap<Config, Date>();

/** A `retry` holds up nobody, so it asks even a scanner that is resting. */
export async function scanStored(
  { config, log, now }: Services,
  storedAs: string,
  retry?: Waiting,
): Promise<Verdict> {
  if (!config.CLAMD_URL) return UNSCANNED;
  if (!retry && now() < (restingUntil.get(config) ?? 0)) return WAITING;
  // It is opened only once clamd listens, and closed when the loop is left.
  async function* bytes() {
    yield* createReadStream(pathOf(config, storedAs)) as AsyncIterable<Buffer>;
  }
  try {
    const verdict = await scanned(config.CLAMD_URL, { [Symbol.asyncIterator]: bytes }, retry);
    if (verdict.scan !== 'clean') log.warn(verdict, 'A file was quarantined');
    return verdict;
  } catch (error) {
    if (!retry && error instanceof NoAnswer) restingUntil.set(config, after(now(), MINUTE / 2));
    log.warn(`A file waits for its virus scan: ${oneLine(error)}`);
    return WAITING;
  }
}
