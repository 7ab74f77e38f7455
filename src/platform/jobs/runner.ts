import { setMaxListeners } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Services } from '../services.ts';
import { after, MINUTE, SECOND } from '../util/time.ts';
import { jobClaim, jobSchedule } from './procedures.ts';

export interface Job {
  name: string;
  /** Milliseconds from the end of one run to the start of the next. */
  every: number;
  /** For a job that claims its own rows, and so may run on all nodes at once. */
  everyNode?: boolean;
  run(stopping: AbortSignal): Promise<unknown>;
}

/** How long a job stays claimed after its node has died. */
const LEASE = 2 * MINUTE;
const MAX_SLEEP = 10 * SECOND;

export class JobRunner {
  readonly #stopping = new AbortController();
  #loops: Promise<void>[] = [];

  constructor(
    private readonly services: Services,
    private readonly jobs: Job[],
    private readonly failed: (error: unknown, job: Job) => void,
  ) {}

  /** Each job has its own loop, so that a slow one holds up no other. */
  start(): void {
    const { signal } = this.#stopping;
    setMaxListeners(2 * this.jobs.length, signal);
    this.#loops = this.jobs.map(async (job) => {
      while (!signal.aborted) {
        await this.runIfDue(job);
        await sleep(Math.min(job.every, MAX_SLEEP), null, { signal }).catch(() => null);
      }
    });
  }

  async stop(): Promise<void> {
    this.#stopping.abort();
    await Promise.all(this.#loops);
  }

  /** One pass over all jobs, in order. */
  async runDue(): Promise<void> {
    for (const job of this.jobs) await this.runIfDue(job);
  }

  private async runIfDue(job: Job): Promise<void> {
    try {
      await (job.everyNode ? job.run(this.#stopping.signal) : this.runClaimed(job));
    } catch (error) {
      this.failed(error, job);
    }
  }

  private async runClaimed(job: Job): Promise<void> {
    const { db, now } = this.services;
    const { name } = job;
    const { claim } = await db.call(jobClaim, { name, now: now(), until: after(now(), LEASE) });
    if (!claim.won) return;

    const dueIn = (wait: number) => db.call(jobSchedule, { name, dueAt: after(now(), wait) });
    const renewal = setInterval(() => void dueIn(LEASE).catch(() => null), LEASE / 4);
    try {
      await job.run(this.#stopping.signal);
    } finally {
      clearInterval(renewal);
      await dueIn(job.every);
    }
  }
}
