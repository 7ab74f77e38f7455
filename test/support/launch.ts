import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { packagePath } from '../../src/platform/package.ts';

export async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await new Promise((resolve) => server.close(resolve));
  return port;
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
