import type { Job } from '../jobs/runner.ts';
import type { Services } from '../services.ts';
import { MINUTE } from '../time.ts';
import { ticketReleaseStranded } from './procedures.ts';

export function ticketJobs({ db, now }: Services): Job[] {
  async function run() {
    while ((await db.call(ticketReleaseStranded, { now: now() })).ticket.released);
  }
  return [{ name: 'release-stranded-tickets', every: MINUTE, run }];
}
