import type { Capability } from '../../platform/capability.ts';
import { backupJobs } from './nightly.ts';

export const backup: Capability = {
  jobs: [backupJobs],
};
