import { onTestFinished, vi } from 'vitest';
import { emptyStorage } from './database.ts';
import { freePort, launch, run } from './launch.ts';

export { freePort, launch, run };

export const eventually = (check) => vi.waitFor(check, { timeout: 60_000, interval: 50 });

export async function scratchStorage(options) {
  const storage = await emptyStorage(options);
  onTestFinished(() => storage.remove());
  return storage;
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
