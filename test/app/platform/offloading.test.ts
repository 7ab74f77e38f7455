import { execFile } from 'node:child_process';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { expect, test, vi } from 'vitest';
import {
  Lane,
  OutOfMemory,
  PastDeadline,
  TaskCrashed,
} from '../../../src/platform/jobs/offloading.ts';
import { packagePath } from '../../../src/platform/package.ts';

const TASKS = new URL('../../support/offloaded-tasks.js', import.meta.url);
const tasks = (limits = {}) =>
  new Lane({ memoryMb: 200, deadline: 50_000, ...limits }).module(TASKS);

test('a lane keeps its process through results and errors, and hands it no settings', async () => {
  vi.stubEnv('SMTP_URL', 'smtp://user:secret@localhost');
  const run = tasks();
  const pid = await run('pid').finally(() => vi.unstubAllEnvs());
  expect(pid).not.toBe(process.pid);
  expect(await run('reversed', Buffer.from('abc'))).toEqual(Buffer.from('cba'));
  await expect(run('refuse')).rejects.toMatchObject({ message: 'not a picture', code: 'E_FORMAT' });
  expect(await run('setting', 'SMTP_URL')).toBeUndefined();
  expect(await run('pid')).toBe(pid);
});

test('a task that crashes or hoards memory fails alone', async () => {
  const run = tasks();
  const outcomes = await Promise.allSettled([
    run('crash'),
    run('hoard', 'buffers'),
    run('hoard', 'arrays'),
    run('reversed', Buffer.from('ab')),
  ]);
  expect(outcomes.map((outcome) => outcome.reason?.constructor ?? String(outcome.value))).toEqual([
    TaskCrashed,
    OutOfMemory,
    OutOfMemory,
    'ba',
  ]);
});

test('a task is stopped at its deadline', async () => {
  await expect(tasks({ deadline: 300 })('spin')).rejects.toThrow(PastDeadline);
});

test('an idle process ends, and the next task starts another', async () => {
  const run = tasks({ idle: 1 });
  const pid = await run('pid');
  await vi.waitFor(() => expect(() => process.kill(pid, 0)).toThrow(), 20_000);
  expect(await run('pid')).not.toBe(pid);
});

test('a command waits for its task, and not for the idle lane', async () => {
  const offloading = pathToFileURL(packagePath('dist/platform/jobs/offloading.js'));
  const script = `const { Lane } = await import('${offloading}');
    const run = new Lane({ memoryMb: 200, deadline: 9e5, idle: 9e5 }).module('${TASKS}');
    console.log(String(await run('reversed', Buffer.from('ab'))));`;
  const ran = await promisify(execFile)(process.execPath, ['--input-type=module', '-e', script]);
  expect(ran.stdout.trim()).toBe('ba');
});
