import type { Capability } from '../capability.ts';
import { backupJobs } from './nightly.ts';

export const backup: Capability = {
  jobs: [backupJobs],
};
