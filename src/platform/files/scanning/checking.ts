import type { Config } from '../../config.ts';
import { ask, scanned } from './clamd.ts';

const MB = 2 ** 20;
/** A larger trial would outlast `doctor`'s patience. */
const MAX_TRIAL_MB = 200;
const STALE_DAYS = 7;

/** For `doctor`: what it found, and anything that is unwise. */
export async function checkScanner({ CLAMD_URL, MAX_FILE_MB }: Config) {
  if (!CLAMD_URL) return undefined;
  const version = await ask(CLAMD_URL, 'VERSION');
  // Such as `ClamAV 1.4.3/27800/Thu Oct 23 10:00:00 2025`. The command may be turned off.
  const [program = '', , signed = ''] = version.startsWith('ClamAV')
    ? version.split('/')
    : ['clamd'];
  const days = Math.floor((Date.now() - Date.parse(signed)) / 86_400_000);

  const megabytes = Math.min(MAX_FILE_MB, MAX_TRIAL_MB);
  const largest = Array<Buffer>(megabytes).fill(Buffer.alloc(MB));
  const { scan } = await scanned(CLAMD_URL, largest);
  return [
    `${program} scans files`,
    scan === 'unscannable' &&
      `It refuses a file of ${megabytes} MB, so large files will wait for a manager. Raise StreamMaxLength, MaxFileSize and MaxScanSize in clamd.conf above MAX_FILE_MB.`,
    days > STALE_DAYS && `Its signatures are ${days} days old. Check that freshclam runs.`,
  ];
}
