/** The process of a lane. A second thread watches its memory, as a task may never yield. */
import { writeSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { isMainThread, Worker, workerData } from 'node:worker_threads';
import { packagePath } from '../package.ts';

export interface Task {
  module: string;
  name: string;
  args: unknown[];
}

export interface Answer {
  result?: unknown;
  failure?: { message: string; stack?: string; code?: string };
  residentMb: number;
}

interface Watch {
  memoryMb: number;
  parent: number;
}

const residentMb = () => process.memoryUsage.rss() / 2 ** 20;

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch {
    return false;
  }
}

function watch({ memoryMb, parent }: Watch): void {
  setInterval(() => {
    const isOver = residentMb() > memoryMb;
    if (!isOver && isRunning(parent)) return;
    try {
      if (isOver) writeSync(2, 'out of memory\n');
    } finally {
      process.kill(process.pid, 'SIGKILL');
    }
  }, 20);
}

async function perform({ module, name, args }: Task): Promise<void> {
  const answer = (outcome: Partial<Answer>) =>
    process.send?.({ ...outcome, residentMb: residentMb() });
  try {
    const url = module.startsWith('file:') ? module : pathToFileURL(packagePath('dist', module));
    const work = ((await import(String(url))) as Record<string, unknown>)[name];
    if (typeof work !== 'function') throw new Error(`${module} has no function ${name}`);
    answer({ result: await (work as (...args: unknown[]) => unknown)(...args) });
  } catch (thrown) {
    const error = thrown instanceof Error ? thrown : new Error(String(thrown));
    const code = 'code' in error ? String(error.code) : undefined;
    answer({ failure: { message: error.message, stack: error.stack, code } });
  }
}

if (isMainThread) {
  const limits: Watch = { memoryMb: Number(process.argv[2]), parent: process.ppid };
  new Worker(import.meta.filename, { workerData: limits, execArgv: [] }).unref();
  // A terminal or a service manager signals the whole group, while the desk finishes its work.
  for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => undefined);
  process.on('disconnect', () => process.exit());
  process.on('message', (task: Task) => void perform(task));
} else watch(workerData as Watch);
