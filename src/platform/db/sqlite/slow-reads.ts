import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { packagePath } from '../../package.ts';
import { KeyedMutex } from '../../util/keyed-mutex.ts';
import { SECOND } from '../../util/time.ts';
import { Refusal } from '../database.ts';
import type { Answer, Question } from './reader.ts';

/** Runs reports beside the thread that serves pages. The worker ends when it is not needed. */
export function slowReads(file: string) {
  const mutex = new KeyedMutex();
  let worker: Worker | undefined;
  let idle: NodeJS.Timeout | undefined;

  async function close() {
    clearTimeout(idle);
    const ending = worker;
    worker = undefined;
    await ending?.terminate();
  }

  const ask = (question: Question) =>
    mutex.run('reader', async () => {
      clearTimeout(idle);
      worker ??= new Worker(packagePath('dist', 'platform', 'db', 'sqlite', 'reader.js'), {
        workerData: file,
        execArgv: [],
        resourceLimits: { maxYoungGenerationSizeMb: 4 },
      });
      worker.postMessage(question);
      const [{ outcome, refusal, failure }] = (await once(worker, 'message').catch(
        async (error: unknown) => {
          await close();
          throw error;
        },
      )) as [Answer];
      idle = setTimeout(() => void close(), 30 * SECOND).unref();
      if (refusal) throw new Refusal(refusal);
      if (failure) throw new Error(failure);
      return outcome;
    });

  return { ask, close };
}
