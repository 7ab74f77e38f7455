import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { onTestFinished, vi } from 'vitest';
import { packagePath } from '../../src/package.ts';
import { emptyStorage } from './database.ts';

export async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await new Promise((resolve) => server.close(resolve));
  return port;
}

export const eventually = (check) => vi.waitFor(check, { timeout: 60_000, interval: 50 });

export async function scratchStorage(options) {
  const storage = await emptyStorage(options);
  onTestFinished(() => storage.remove());
  return storage;
}

/** Starts the built program in its data folder, with no settings but those given. */
export function launch(
  args,
  env,
  { input = '', cli = packagePath('dist', 'cli.js'), cwd = env.DATA_DIR } = {},
) {
  const { PATH, SystemRoot } = process.env;
  const child = spawn(process.execPath, [cli, ...args], { cwd, env: { PATH, SystemRoot, ...env } });
  const running = { child, stdout: '', stderr: '' };
  child.stdout.setEncoding('utf8').on('data', (text) => (running.stdout += text));
  child.stderr.setEncoding('utf8').on('data', (text) => (running.stderr += text));
  child.stdin.on('error', () => undefined).end(input);
  running.ended = once(child, 'close').then(([code]) => ({ ...running, code }));
  return running;
}

export function run(args, env, options) {
  return launch(args, env, options).ended;
}

export async function serve(env, options) {
  const PORT = env.PORT ?? String(await freePort());
  const running = launch(['serve'], { ...env, PORT }, options);
  onTestFinished(async () => {
    running.child.kill('SIGKILL');
    await running.ended;
  });
  await eventually(() => {
    const started = running.stdout.includes('is serving') || running.child.exitCode !== null;
    if (!started) throw new Error(`Not serving: ${running.stderr}`);
  });
  if (running.child.exitCode !== null) throw new Error(running.stderr);
  return Object.assign(running, { origin: `http://127.0.0.1:${PORT}` });
}

export function userAdd(login, role, ...more) {
  const names = ['--first-name', login, '--last-name', 'Tester', '--email', `${login}@example.com`];
  return ['user', 'add', login, ...names, '--role', role, '--password-stdin', ...more];
}
