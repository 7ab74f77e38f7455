/**
 * Heavy work on what strangers send runs in a child process. Unlike a worker thread, a process can be
 * bounded as a whole, buffers and native libraries included, and can crash without the desk.
 *
 *     const lane = new Lane({ memoryMb: 400, deadline: 30 * SECOND });
 *     const decoding = lane.module<typeof import('./decoding.ts')>('platform/files/decoding.js');
 *     const picture = await decoding('decode', bytes);
 *
 * Arguments and results are copied as by `structuredClone`, so they are plain data and buffers.
 */
import { fork, type ChildProcess } from 'node:child_process';
import type { Socket } from 'node:net';
import { packagePath } from '../package.ts';
import { KeyedMutex } from '../util/keyed-mutex.ts';
import { SECOND } from '../util/time.ts';
import type { Answer, Task } from './offloading-entry.ts';

export interface Limits {
  /** Resident memory of the whole process, of which Node itself takes about 60 MB. */
  memoryMb: number;
  /** For one task, in milliseconds, from when its turn comes. */
  deadline: number;
  /** How long the process waits for another task. */
  idle?: number;
  /** A process that holds more after a task is ended at once. Half of `memoryMb` unless given. */
  keptMb?: number;
}

/** The task gave no answer, and its process has ended. */
export class TaskStopped extends Error {}
export class PastDeadline extends TaskStopped {}
export class OutOfMemory extends TaskStopped {}
export class TaskCrashed extends TaskStopped {}

/** The task threw. Only the error's message, code and stack come across. */
export class TaskFailed extends Error {
  code?: string;
}

/** The desk's settings hold passwords, which the process has no use for. */
const INHERITED = /^(PATH|SYSTEMROOT|WINDIR|TE?MP|TMPDIR|TZ|LANG|LC_\w+|LD_LIBRARY_PATH)$/i;

function start(memoryMb: number): ChildProcess {
  const inherited = Object.entries(process.env).filter(([name]) => INHERITED.test(name));
  const options = {
    execArgv: [`--max-old-space-size=${memoryMb}`, '--max-semi-space-size=8'],
    env: { ...Object.fromEntries(inherited), MALLOC_ARENA_MAX: '2' },
    windowsHide: true,
  };
  const entry = packagePath('dist', 'platform', 'jobs', 'offloading-entry.js');
  const child = fork(entry, [String(memoryMb)], {
    ...options,
    serialization: 'advanced',
    stdio: ['ignore', 'ignore', 'pipe', 'ipc'],
  });
  // Only a running task's timer keeps this process alive.
  child.unref();
  child.channel?.unref();
  (child.stderr as Socket | null)?.unref();
  return child;
}

function ask(child: ChildProcess, task: Task, { memoryMb, deadline }: Limits): Promise<Answer> {
  let timer: NodeJS.Timeout;
  let lastWords = '';
  let stopListening: () => void;
  return new Promise<Answer>((resolve, reject) => {
    const hear = (words: Buffer) => (lastWords = (lastWords + String(words)).slice(-16_000));
    const fail = (cause: Error) => reject(new TaskCrashed(`${task.name} did not run`, { cause }));
    const close = (code: number | null, signal: string | null) =>
      reject(
        lastWords.includes('out of memory')
          ? new OutOfMemory(`${task.name} needed more than ${memoryMb} MB`)
          : new TaskCrashed(`${task.name} ended with ${signal ?? `exit code ${String(code)}`}`),
      );
    stopListening = () => {
      child.off('message', resolve).off('error', fail).off('close', close);
      child.stderr?.off('data', hear);
    };
    child.on('message', resolve).on('error', fail).on('close', close);
    child.stderr?.on('data', hear);
    timer = setTimeout(() => {
      reject(new PastDeadline(`${task.name} took more than ${deadline / SECOND} s`));
    }, deadline);
    // A process that dies while it is written to says why as it closes.
    child.send(task, () => undefined);
  }).finally(() => {
    clearTimeout(timer);
    stopListening();
  });
}

type Work = (...args: never[]) => unknown;
type Functions<M> = { [Name in keyof M as M[Name] extends Work ? Name : never]: M[Name] & Work };

/** One process, started when needed, that does one task at a time. Lanes don't wait for each other. */
export class Lane {
  readonly #turns = new KeyedMutex();
  #child: ChildProcess | undefined;
  #idle: NodeJS.Timeout | undefined;

  constructor(readonly limits: Limits) {}

  /** Calls the exports of a module, given by its path under `dist`, or by a file URL. */
  module<M>(path: string | URL) {
    return <Name extends keyof Functions<M> & string>(
      name: Name,
      ...args: Parameters<Extract<M[Name & keyof M], Work>>
    ) =>
      this.#turns.run('turn', () => this.#run({ module: String(path), name, args })) as Promise<
        Awaited<ReturnType<Extract<M[Name & keyof M], Work>>>
      >;
  }

  async #run(task: Task): Promise<unknown> {
    clearTimeout(this.#idle);
    if (!this.#child?.connected) {
      this.#end();
      this.#child = start(this.limits.memoryMb).on('error', () => undefined);
    }
    const answer = await ask(this.#child, task, this.limits).catch((error: unknown) => {
      this.#end();
      throw error;
    });
    // What one task left behind must not count against the next.
    if (answer.residentMb > (this.limits.keptMb ?? this.limits.memoryMb / 2)) this.#end();
    else this.#idle = setTimeout(() => this.#end(), this.limits.idle ?? 20 * SECOND).unref();
    if (answer.failure) throw Object.assign(new TaskFailed(answer.failure.message), answer.failure);
    return answer.result;
  }

  #end(): void {
    this.#child?.kill('SIGKILL');
    this.#child = undefined;
  }
}
