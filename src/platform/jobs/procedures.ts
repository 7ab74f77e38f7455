import { bool, one, procedure, text, time } from '../db/procedure.ts';

/** Wins only if the job is due, and then puts it out of every node's reach until `until`. */
export const jobClaim = procedure(
  'job_claim',
  { name: text(100), now: time, until: time },
  { claim: one({ won: bool }) },
);

export const jobSchedule = procedure('job_schedule', { name: text(100), dueAt: time });
